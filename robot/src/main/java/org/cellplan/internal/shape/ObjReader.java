package org.cellplan.internal.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.TextFiles;

/** Reads the faces of a Wavefront OBJ file. */
final class ObjReader {
  private ObjReader() {}

  static Mesh read(Path file) {
    Faces faces = new Faces(file);
    List<Vec3> corners = new ArrayList<>();
    TextFiles.lenient(TextFiles.bytes(file, MeshFiles.MAX_MEGABYTES), file)
        .replaceAll("\\\\\\r?\\n", " ")
        .lines()
        .forEach(
            line -> {
              Tokens words = new Tokens(line);
              String keyword = words.next();
              if (keyword.equals("v")) {
                faces.requireRoomFor(corners.size() / 3);
                corners.add(faces.point(words));
              } else if (keyword.equals("f")) {
                List<Vec3> polygon =
                    words
                        .rest()
                        .takeWhile(word -> !word.startsWith("#"))
                        .limit(MeshFiles.MAX_TRIANGLES + 3L)
                        .map(word -> corner(word, corners, faces))
                        .toList();
                if (polygon.size() < 3) {
                  throw faces.error(
                      "the face " + Spelling.quoted(line) + " has fewer than three corners");
                }
                faces.addPolygon(polygon.size(), polygon::get);
              } else if (keyword.equals("surf")) {
                throw faces.error("it has free-form surfaces; export it as polygons");
              }
            });
    return faces.mesh();
  }

  /** Corners count from 1, or backwards from the latest. */
  private static Vec3 corner(String word, List<Vec3> corners, Faces faces) {
    int slash = word.indexOf('/');
    double number = faces.number(slash < 0 ? word : word.substring(0, slash));
    double index = number < 0 ? corners.size() + number : number - 1;
    if (!(index >= 0 && index < corners.size())) {
      throw faces.error(
          "a face names the corner " + Spelling.quoted(word) + ", but there are " + corners.size());
    }
    return corners.get((int) index);
  }
}
