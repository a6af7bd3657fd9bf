package org.cellplan.internal.shape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.TextFiles;

/** Reads STL meshes, binary or text. */
final class StlReader {
  private static final int HEADER = 84;
  private static final int FACE = 50;

  private StlReader() {}

  static Mesh read(Path file) {
    byte[] bytes = TextFiles.bytes(file, MeshFiles.MAX_MEGABYTES);
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long count = bytes.length < HEADER ? 0 : Integer.toUnsignedLong(data.getInt(HEADER - 4));
    long spare = bytes.length - HEADER - FACE * count;
    if (count == 0
        && (bytes.length == HEADER
            || (bytes.length == HEADER - 4 && !TextFiles.lenient(bytes, file).contains("\n")))) {
      return new Mesh(List.of()); // What CAD exporters write for a link with no body.
    }
    Faces faces = new Faces(file);
    // Binary files may begin with "solid" too, so only the length tells them apart.
    // Some exporters pad the end by less than a face.
    if (count > 0 && spare >= 0 && spare < FACE) {
      faces.requireRoomFor(count);
      for (int at = HEADER; at + FACE <= bytes.length; at += FACE) {
        faces.add(corner(data, at + 12), corner(data, at + 24), corner(data, at + 36));
      }
    } else {
      readText(new Tokens(TextFiles.lenient(bytes, file)), faces);
    }
    return faces.meshSoFar();
  }

  private static Vec3 corner(ByteBuffer data, int at) {
    return new Vec3(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
  }

  private static void readText(Tokens words, Faces faces) {
    List<Vec3> loop = new ArrayList<>();
    boolean inLoop = false;
    boolean ended = false;
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      if (word.equalsIgnoreCase("loop")) {
        inLoop = true;
        ended = false;
      } else if (inLoop && word.equalsIgnoreCase("vertex") && loop.size() < 3) {
        loop.add(faces.point(words));
      } else if (inLoop) {
        if (loop.size() != 3 || !word.equalsIgnoreCase("endloop")) {
          throw faces.error("it is not a whole STL mesh: a facet needs three corners");
        }
        faces.addPolygon(3, loop::get);
        loop.clear();
        inLoop = false;
      } else {
        ended |= word.equalsIgnoreCase("endsolid") || word.equalsIgnoreCase("end");
      }
    }
    if (!ended) {
      throw faces.error(
          "it is not a whole STL mesh; it may be cut short, or a pointer left by Git LFS");
    }
  }
}
