package org.cellplan.internal.cell;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Numbers;
import tools.jackson.databind.JsonNode;

/** Catches lengths that were typed in metres where millimetres are read. */
final class MetreSlips {
  /** Millimetres: a field with no unit, all of whose values are smaller, was meant in metres. */
  private static final Map<String, Double> LEAST =
      Map.of(
          "approach",
          0.5,
          "gap",
          0.1,
          "margin",
          0.02,
          "walls",
          0.05,
          "workHeight",
          0.9,
          "part",
          0.3,
          "tcp",
          0.9,
          "x",
          10.0,
          "y",
          10.0,
          "length",
          0.9);

  private static final double LEAST_SIDE = 5;

  /** The same for the fields that only some sections hold to it; millimetres, or mm/s. */
  private static final double LEAST_ELSEWHERE = 0.9;

  private static final double LEAST_SPEED = 3;

  private MetreSlips() {}

  /**
   * Refuses lengths that are far too small, but for the fields that named their unit. {@code more}
   * are further lengths and speeds of this section.
   */
  static void refuse(Fields section, Set<String> withUnit, Set<String> more) {
    boolean thin =
        section.node().path("role").asString("").strip().equalsIgnoreCase("obstacle")
            || section.has("length");
    double footprint = Math.max(largest(section, "width"), largest(section, "depth"));
    // A height in millimetres shows that a thin pedestal is meant.
    boolean tiny =
        !((section.has("urdf") || section.has("model")) && largest(section, "z") >= LEAST_SIDE)
            && Math.max(
                    footprint,
                    thin ? Math.max(largest(section, "height"), largest(section, "length")) : 0)
                < LEAST_SIDE;
    for (String field : section.node().propertyNames()) {
      String per = more.contains(field) && field.endsWith("peed") ? "/s" : "";
      double least =
          more.contains(field)
              ? (per.isEmpty() ? LEAST_ELSEWHERE : LEAST_SPEED)
              : field.equals("width") || field.equals("depth")
                  ? (tiny ? LEAST_SIDE : thin ? 0 : 1)
                  : field.equals("height") && !thin ? 0.5 : LEAST.getOrDefault(field, 0.0);
      double value = largest(section, field);
      if (value > 0
          && value < least
          && !withUnit.contains(field)
          && !(section.node().path(field).asDouble(0) < 0)) {
        String number = Numbers.brief(value, 6);
        throw section.error(
            "\""
                + field
                + "\" is "
                + number
                + ", which looks like metres, but lengths are in millimetres; write "
                + Numbers.brief(value * 1e3, 3)
                + ", or add the unit: \""
                + number
                + " m"
                + per
                + "\" or \""
                + number
                + " mm"
                + per
                + "\"");
      }
    }
  }

  /** A value, or all the values in a list and in its lists. */
  static Stream<JsonNode> items(JsonNode value) {
    return value.isArray() ? value.valueStream().flatMap(MetreSlips::items) : Stream.of(value);
  }

  private static double largest(Fields section, String field) {
    return items(section.node().path(field))
        .filter(JsonNode::isNumber)
        .mapToDouble(number -> Math.abs(number.numberValue().doubleValue()))
        .max()
        .orElse(0);
  }
}
