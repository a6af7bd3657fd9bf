package org.cellplan.internal.cell;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Heading;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.Words;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Rewrites a cell as someone typed it into the form that we store: fields in their own spelling,
 * and bare numbers in millimetres, seconds, degrees and kilograms.
 */
final class Respelling {
  private static final Set<String> REMARKS =
      Set.of("schema", "note", "notes", "comment", "comments", "remarks", "description");

  /** The kinds of object in a cell file. */
  private enum Section {
    CELL,
    ROBOT,
    TOOL,
    BENCH,
    COMPONENT,
    SHAPE,
    POINT,
    GRID,
    PART,
    STEP;

    List<String> fields() {
      return switch (this) {
        case CELL -> CellReader.FIELDS;
        case ROBOT -> RobotSection.FIELDS;
        case TOOL -> ToolSection.FIELDS;
        case BENCH -> List.of("x", "y");
        case COMPONENT -> ComponentSection.FIELDS;
        case SHAPE -> ShapeSection.FIELDS;
        case POINT -> PointSection.FIELDS;
        case GRID -> PointSection.GRID_FIELDS;
        case PART -> ProcessSection.PART_FIELDS;
        case STEP -> ProcessSection.STEP_FIELDS;
      };
    }

    /**
     * The fields that may have been typed in metres, beyond those that {@link MetreSlips} knows.
     */
    Set<String> mayBeMetres() {
      return switch (this) {
        case ROBOT -> Set.of("z", "toolSpeed");
        case SHAPE -> Set.of("box", "cylinder");
        case POINT -> Set.of("at", "via", "speed");
        case GRID -> Set.of("pitch");
        case PART -> Set.of("size");
        default -> Set.of();
      };
    }
  }

  /** Whether remarks, and values that name their own unit, stay as they are written. */
  private final boolean keeps;

  private Respelling(boolean keeps) {
    this.keeps = keeps;
  }

  static Fields of(Fields cell) {
    return new Respelling(false).of(cell, Section.CELL);
  }

  /** For a cell that will be edited and saved again: only its fields' names are made plain. */
  static Fields ofNames(Fields cell) {
    return new Respelling(true).of(cell, Section.CELL);
  }

  private Fields of(Fields section, Section kind) {
    List<String> known = kind.fields();
    ObjectNode respelled = Json.object();
    Set<String> withUnit = new HashSet<>();
    section
        .node()
        .forEachEntry(
            (written, value) -> {
              Heading heading = Heading.of(written);
              String field =
                  known.stream()
                      .filter(
                          name ->
                              heading.means(Spelling.key(name))
                                  || (name.equals("picks")
                                      && List.of("qty", "quantity").contains(heading.key())))
                      .findFirst()
                      .orElse(written);
              if (!keeps && !known.contains(field) && REMARKS.contains(heading.key())) {
                return;
              }
              if (respelled.replace(
                      field,
                      known.contains(field)
                          ? value(section, kind, written, field, heading.unit())
                          : value)
                  != null) {
                throw section.error("\"" + field + "\" stands twice");
              }
              if (!heading.unit().isEmpty()
                  || MetreSlips.items(value)
                      .anyMatch(item -> item.isString() && Quantity.hasUnit(item.stringValue()))) {
                withUnit.add(field);
              }
            });
    Fields result = new Fields(respelled, section.place());
    if (!keeps) {
      MetreSlips.refuse(result, withUnit, kind.mayBeMetres());
    }
    return result;
  }

  private JsonNode value(Fields section, Section kind, String written, String field, String unit) {
    JsonNode value = section.node().path(written);
    if (value.isObject()) {
      return switch (field) {
        case "robot" -> of(section.object(written), Section.ROBOT).node();
        case "tool" ->
            kind == Section.ROBOT ? of(section.object(written), Section.TOOL).node() : value;
        case "bench" -> of(section.object(written), Section.BENCH).node();
        case "grid" -> of(section.object(written), Section.GRID).node();
        case "points" -> named(section, written, Section.POINT);
        case "parts" -> named(section, written, Section.PART);
        default -> value;
      };
    }
    if (kind == Section.ROBOT && field.equals("tool") && value.isString()) {
      return Json.object().set("model", value);
    }
    if (value.isArray() && field.equals("components")) {
      CellReader.requireFewComponents(section, value.size());
      return listed(section, written, Section.COMPONENT);
    }
    if (value.isArray() && (field.equals("shapes") || field.equals("process"))) {
      return listed(section, written, field.equals("shapes") ? Section.SHAPE : Section.STEP);
    }
    if (field.equals("name") || (kind == Section.STEP && field.equals("part"))) {
      return value.isIntegralNumber() ? Json.tree(value.toString()) : value;
    }
    if (keeps && unit.isEmpty()) {
      return value;
    }
    if (kind == Section.ROBOT
        && value.isString()
        && (field.equals("at")
            || (field.equals("angle")
                && value.stringValue().chars().noneMatch(Character::isDigit)))) {
      return value;
    }
    return (kind == Section.POINT && field.equals("speed")
            ? Optional.of(Quantity.SPEED)
            : Quantity.of(field))
        .map(
            quantity ->
                bare(
                    value,
                    item ->
                        quantity.read(
                            item, unit, cause -> section.error("\"" + field + "\": " + cause)),
                    !unit.isEmpty()))
        .orElse(value);
  }

  private static JsonNode bare(JsonNode value, ToDoubleFunction<String> reader, boolean hasUnit) {
    if (value.isArray()) {
      return Json.object()
          .arrayNode()
          .addAll(value.valueStream().map(item -> bare(item, reader, hasUnit)).toList());
    }
    return value.isString() || (value.isNumber() && hasUnit)
        ? Json.tree(reader.applyAsDouble(value.asString().strip()))
        : value;
  }

  private JsonNode listed(Fields section, String written, Section kind) {
    return Json.object()
        .arrayNode()
        .addAll(
            section.objects(written, Words.of(kind)).stream()
                .map(entry -> of(entry, kind).node())
                .toList());
  }

  private JsonNode named(Fields section, String written, Section kind) {
    ObjectNode all = Json.object();
    section
        .named(written, Words.of(kind))
        .forEach((name, entry) -> all.set(name, of(entry, kind).node()));
    return all;
  }
}
