package org.cellplan.internal.cell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotJson;
import org.jspecify.annotations.Nullable;

/** Reads and checks cell files. */
public final class CellReader {
  static final int FORMAT = 1;
  static final int MAX_PICKS = 1000;
  private static final int MAX_COMPONENTS = 200;
  private static final List<String> FIELDS =
      List.of(
          "format",
          "name",
          "robot",
          "approach",
          "gap",
          "margin",
          "bench",
          "objectives",
          "components",
          "dummyBlocks");

  private CellReader() {}

  public static Cell read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return read(Json.read(file), name, file.resolveSibling(""), null);
  }

  /** The cell that {@link CellWriter#embed} put into another document. It opens no other file. */
  public static Cell embeddedIn(Fields document) {
    Fields cell = document.object("cell");
    Fields robot = cell.object("robot");
    if (robot.has("limits") || (robot.has("urdf") && !document.has("arm"))) {
      throw robot.error("a stored cell cannot depend on other files");
    }
    return read(
        cell,
        "cell",
        Path.of(""),
        document.has("arm") ? RobotJson.read(document.object("arm")) : null);
  }

  private static Cell read(Fields root, String defaultName, Path folder, @Nullable Robot stored) {
    root.requireFormat(FORMAT);
    root.allowOnly(FIELDS);
    List<Component> components = components(root);
    List<Double> dummies =
        root.has("dummyBlocks")
            ? Arrays.stream(Lengths.positive(root, "dummyBlocks", -1)).boxed().toList()
            : List.of();
    if (dummies.size() > MAX_COMPONENTS) {
      throw root.wrong("dummyBlocks", "at most " + MAX_COMPONENTS + " sides");
    }
    return new Cell(
        root.text("name", defaultName),
        root.place(),
        RobotSection.read(root.object("robot"), folder, stored),
        Lengths.nonNegative(root, "approach", 0.040),
        Lengths.nonNegative(root, "gap", 0),
        Lengths.nonNegative(root, "margin", 0.002),
        root.has("bench") ? bench(root.object("bench")) : null,
        objectives(root),
        components,
        dummies);
  }

  private static List<Component> components(Fields root) {
    List<Fields> entries = root.objects("components", "component");
    if (entries.size() > MAX_COMPONENTS) {
      throw root.error("it has " + entries.size() + " components; the limit is " + MAX_COMPONENTS);
    }
    List<Component> components = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Fields entry : entries) {
      Component component = ComponentSection.read(entry);
      if (!names.add(component.name().strip())) {
        throw entry.error("two components have this name; give each its own");
      }
      if (component.role() == Role.TABLE
          && components.stream().anyMatch(other -> other.role() == Role.TABLE)) {
        throw entry.error("this is a second table; a cell has exactly one");
      }
      components.add(component);
    }
    for (Role needed : List.of(Role.TABLE, Role.BOX)) {
      if (components.stream().noneMatch(component -> component.role() == needed)) {
        throw root.error(
            "there is no "
                + Words.of(needed)
                + "; give a component \"role\": \""
                + Words.of(needed)
                + "\"");
      }
    }
    int picks = components.stream().mapToInt(Component::picks).sum();
    if (picks > MAX_PICKS) {
      throw root.error("a cycle has " + picks + " picks; the limit is " + MAX_PICKS);
    }
    return components;
  }

  private static Rect bench(Fields bench) {
    bench.allowOnly(List.of("x", "y"));
    double[] x = range(bench, "x");
    double[] y = range(bench, "y");
    return new Rect(x[0], x[1], y[0], y[1]);
  }

  private static double[] range(Fields bench, String axis) {
    double[] range = Lengths.signed(bench, axis, 2);
    if (range[0] >= range[1]) {
      throw bench.wrong(axis, "[min, max] with min below max");
    }
    return range;
  }

  private static List<Objective> objectives(Fields root) {
    if (!root.has("objectives")) {
      return List.of(Objective.AREA, Objective.TIME);
    }
    List<Objective> objectives =
        root.texts("objectives").stream()
            .map(word -> Words.parse(Objective.class, word, root.place() + ": objectives"))
            .distinct()
            .toList();
    if (objectives.isEmpty()) {
      throw root.wrong(
          "objectives", "one or more of " + String.join(", ", Words.all(Objective.class)));
    }
    return objectives;
  }
}
