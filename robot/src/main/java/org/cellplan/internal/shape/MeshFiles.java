package org.cellplan.internal.shape;

import java.nio.file.Path;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.TextFiles;

/** Reads a mesh in the format that its name ends in. */
public final class MeshFiles {
  /** For one file, and for all the shapes of one arm. */
  public static final int MAX_TRIANGLES = 1_000_000;

  static final int MAX_MEGABYTES = 64;

  private MeshFiles() {}

  public static Mesh read(Path file) {
    return switch (TextFiles.extension(file)) {
      case "stl", "stlb", "stla" -> StlReader.read(file);
      case "obj" -> ObjReader.read(file);
      case "dae" -> DaeReader.read(file);
      case "gltf", "glb" -> GltfReader.read(file);
      default ->
          throw new InputException(
              file
                  + ": meshes are read from STL, OBJ, DAE, glTF and GLB; convert it to one of"
                  + " them");
    };
  }
}
