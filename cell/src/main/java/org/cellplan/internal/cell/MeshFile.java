package org.cellplan.internal.cell;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.shape.Mesh;
import org.cellplan.internal.shape.MeshFiles;
import org.cellplan.internal.shape.Triangle;

/**
 * The triangles of a file that a cell names, in the file's own unit and in single precision, as a
 * stored cell keeps them.
 */
public record MeshFile(String name, Mesh mesh) {
  private static final int BYTES_PER_TRIANGLE = 9 * Float.BYTES;

  public static MeshFile read(String name, Path file) {
    // A COLLADA file states its unit, and glTF's is the metre. Both are read in metres.
    double factor = List.of("dae", "gltf", "glb").contains(TextFiles.extension(file)) ? 1e3 : 1;
    return new MeshFile(
        name,
        MeshFiles.read(file)
            .map(
                point ->
                    new Vec3(
                        (float) (factor * point.x()),
                        (float) (factor * point.y()),
                        (float) (factor * point.z()))));
  }

  /** The one that {@link #encoded} put under its name in {@code meshes}. */
  static MeshFile decode(String name, Fields meshes) {
    String expected = "triangles in Base64";
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(meshes.text(name));
    } catch (IllegalArgumentException e) {
      throw meshes.wrong(name, expected);
    }
    if (bytes.length == 0 || bytes.length % BYTES_PER_TRIANGLE != 0) {
      throw meshes.wrong(name, expected);
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Supplier<Vec3> corner =
        () -> {
          Vec3 point = new Vec3(buffer.getFloat(), buffer.getFloat(), buffer.getFloat());
          if (!Double.isFinite(point.length())) {
            throw meshes.wrong(name, expected);
          }
          return point;
        };
    List<Triangle> faces = new ArrayList<>();
    while (buffer.hasRemaining()) {
      faces.add(new Triangle(corner.get(), corner.get(), corner.get()));
    }
    return new MeshFile(name, new Mesh(faces));
  }

  /** Nine little-endian floats for each triangle, in Base64. */
  String encoded() {
    ByteBuffer buffer =
        ByteBuffer.allocate(BYTES_PER_TRIANGLE * mesh.faces().size())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (Triangle face : mesh.faces()) {
      for (Vec3 corner : List.of(face.a(), face.b(), face.c())) {
        buffer
            .putFloat((float) corner.x())
            .putFloat((float) corner.y())
            .putFloat((float) corner.z());
      }
    }
    return Base64.getEncoder().encodeToString(buffer.array());
  }
}
