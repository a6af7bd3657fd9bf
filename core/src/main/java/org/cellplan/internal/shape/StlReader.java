package org.cellplan.internal.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.InputException;

/** Reads STL meshes, binary or text. */
public final class StlReader {
  private static final Pattern VERTEX = Pattern.compile("(?i)vertex\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)");

  private StlReader() {}

  public static Mesh read(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // Binary files may begin with "solid" too, so only the length tells them apart.
    boolean binary = bytes.length >= 84 && bytes.length == 84 + 50L * data.getInt(80);
    List<Vec3> corners = binary ? binaryCorners(data) : textCorners(file, bytes);
    if (corners.isEmpty()
        || corners.size() % 3 != 0
        || !corners.stream().allMatch(corner -> Double.isFinite(corner.length()))) {
      throw new InputException(file + ": it is not a whole STL mesh");
    }
    return new Mesh(
        IntStream.range(0, corners.size() / 3)
            .mapToObj(
                i ->
                    new Triangle(
                        corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2)))
            .toList());
  }

  private static List<Vec3> binaryCorners(ByteBuffer data) {
    List<Vec3> corners = new ArrayList<>();
    for (int face = 84; face < data.limit(); face += 50) {
      for (int at = face + 12; at < face + 48; at += 12) {
        corners.add(new Vec3(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8)));
      }
    }
    return corners;
  }

  private static List<Vec3> textCorners(Path file, byte[] bytes) {
    List<Vec3> corners = new ArrayList<>();
    Matcher vertex = VERTEX.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    while (vertex.find()) {
      try {
        corners.add(
            new Vec3(
                Double.parseDouble(vertex.group(1)),
                Double.parseDouble(vertex.group(2)),
                Double.parseDouble(vertex.group(3))));
      } catch (NumberFormatException e) {
        throw new InputException(
            file + ": \"" + vertex.group() + "\" does not give three numbers", e);
      }
    }
    return corners;
  }
}
