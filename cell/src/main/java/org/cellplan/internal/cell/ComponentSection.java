package org.cellplan.internal.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.Words;
import tools.jackson.databind.node.ObjectNode;

/** The entries of a cell file's {@code components}. */
final class ComponentSection {
  /** Those that a parts list can have as columns. */
  static final List<String> PLAIN_FIELDS =
      List.of(
          "name",
          "role",
          "width",
          "depth",
          "height",
          "z",
          "at",
          "turnable",
          "walls",
          "workHeight",
          "picks",
          "dwell",
          "part",
          "grip");

  static final List<String> FIELDS =
      Stream.concat(PLAIN_FIELDS.stream(), Stream.of("angle", "shapes", "points")).toList();
  static final int MAX_NAME = 1000;

  /** Metres by which shapes may stand out of a footprint without a note. */
  private static final double OVERHANG = 0.001;

  private final Function<Fields, List<Shape>> shapes;
  private final double approach;
  private final Consumer<String> notes;

  ComponentSection(Function<Fields, List<Shape>> shapes, double approach, Consumer<String> notes) {
    this.shapes = shapes;
    this.approach = approach;
    this.notes = notes;
  }

  Component read(Fields entry) {
    entry.allowOnly(FIELDS);
    String name = entry.text("name");
    if (name.isBlank() || name.length() > MAX_NAME) {
      throw entry.error(
          "\"name\" is "
              + (name.isBlank()
                  ? "empty"
                  : "longer than the limit of " + MAX_NAME + " characters"));
    }
    Role role = entry.word("role", Role.class);
    refuseFieldsOfOtherRoles(entry, role);
    boolean isPlain = !entry.has("shapes");
    List<Shape> own = isPlain ? List.of() : shapes.apply(entry);
    Vec3 size = size(entry, own);
    double z = Lengths.nonNegative(entry, "z", 0);
    if (role == Role.OBSTACLE && !entry.has("at")) {
      throw entry.error("an obstacle needs its place, as \"at\": [x, y]");
    }
    Vec3 at = entry.has("at") ? Vec3.at(Arrays.copyOf(Lengths.signed(entry, "at", 2), 3), 0) : null;
    double walls = Lengths.nonNegative(entry, "walls", 0);
    if (walls > 0 && !isPlain) {
      throw entry.error("give either \"walls\" or \"shapes\", not both");
    }
    if (walls > 0 && (2 * walls >= Math.min(size.x(), size.y()) || walls > size.z())) {
      throw entry.wrong("walls", "less than half the width and the depth, and at most the height");
    }
    List<WorkPoint> points =
        role == Role.STATION
            ? PointSection.read(entry, approach)
            : TableAndBoxes.covers(role)
                ? List.of(
                    TableAndBoxes.point(entry, z, z + (walls > 0 ? walls : size.z()), approach))
                : List.of();
    Turning turning =
        turnsFreely(entry) ? Turning.ANY : turnable(entry) ? Turning.QUARTERS : Turning.NONE;
    return new Component(
        name,
        role,
        size,
        z,
        at,
        Lengths.degrees(entry, "angle"),
        turning,
        walls,
        isPlain,
        isPlain ? Shape.plain(size, walls) : own,
        points);
  }

  static boolean turnsFreely(Fields entry) {
    return Spelling.key(entry.node().path("turnable").asString("")).equals("any");
  }

  private static boolean turnable(Fields entry) {
    try {
      return entry.flag("turnable", true);
    } catch (InputException notAFlag) {
      throw entry.wrong("turnable", "true or false, or \"any\"");
    }
  }

  /** What is not given is taken from the shapes, about the component's own origin. */
  private Vec3 size(Fields entry, List<Shape> own) {
    if (own.isEmpty()) {
      return new Vec3(
          Lengths.positive(entry, "width"),
          Lengths.positive(entry, "depth"),
          Lengths.nonNegative(entry, "height"));
    }
    Block bounds =
        own.stream().map(shape -> shape.pieces().bounds()).reduce(Block::union).orElseThrow();
    Vec3 reach = bounds.high().max(bounds.low().times(-1));
    Vec3 around =
        new Vec3(roundedUp(2 * reach.x()), roundedUp(2 * reach.y()), roundedUp(bounds.high().z()));
    Vec3 size =
        new Vec3(
            Lengths.positive(entry, "width", around.x()),
            Lengths.positive(entry, "depth", around.y()),
            Lengths.nonNegative(entry, "height", around.z()));
    if (Math.max(around.x() - size.x(), Math.max(around.y() - size.y(), around.z() - size.z()))
        > OVERHANG) {
      notes.accept(
          entry.place()
              + ": its shapes need a width, depth and height of "
              + around.times(1e3).text(1)
              + ", which is more than it gives, so other components may be placed where they stand"
              + " out");
    }
    return size;
  }

  /** To a tenth of a millimetre, and at least that. */
  private static double roundedUp(double metres) {
    return Math.max(1, Math.ceil(metres * 1e4 - 1e-3)) / 10 / 1e3;
  }

  private static void refuseFieldsOfOtherRoles(Fields entry, Role role) {
    List<String> foreign =
        switch (role) {
          case BOX -> List.of("points");
          case TABLE -> List.of("picks", "part", "points");
          case STATION -> TableAndBoxes.FIELDS;
          case EQUIPMENT, OBSTACLE ->
              Stream.concat(TableAndBoxes.FIELDS.stream(), Stream.of("points")).toList();
        };
    for (String field : foreign) {
      if (entry.has(field)) {
        throw entry.error(
            "\""
                + field
                + "\" has no meaning for the role "
                + Words.of(role)
                + "; remove it, or change the role");
      }
    }
  }

  static ObjectNode write(Component component, Cell cell) {
    Vec3 size = component.size();
    ObjectNode entry =
        Json.object()
            .put("name", component.name())
            .put("role", Words.of(component.role()))
            .put("width", Numbers.millimetres(size.x()))
            .put("depth", Numbers.millimetres(size.y()))
            .put("height", Numbers.millimetres(size.z()))
            .put("z", Numbers.millimetres(component.z()));
    entry.set(
        "turnable",
        Json.tree(
            component.turning() == Turning.ANY ? "any" : component.turning() == Turning.QUARTERS));
    Vec3 at = component.at();
    if (at != null) {
      entry.set("at", Lengths.list(at.x(), at.y()));
    }
    if (cell.format() > 1) {
      entry.put("angle", component.angle());
    }
    if (component.walls() > 0) {
      entry.put("walls", Numbers.millimetres(component.walls()));
    }
    if (!component.isPlain()) {
      ShapeSection.write(component.shapes(), entry);
    }
    if (TableAndBoxes.covers(component.role())) {
      TableAndBoxes.write(component, cell.process(), entry);
    } else if (component.isStation()) {
      PointSection.write(component.points(), entry);
    }
    return entry;
  }
}
