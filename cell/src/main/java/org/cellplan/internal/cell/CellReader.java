package org.cellplan.internal.cell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Spelling;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotJson;
import org.cellplan.internal.task.Progress;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Reads and checks cell files. */
public final class CellReader {

  static final int MAX_COMPONENTS = 200;
  private static final double USUAL_APPROACH = 0.04;

  static final List<String> FIELDS =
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
          "dummyBlocks",
          "parts",
          "process",
          "repeat",
          "partsPerPass");

  /** Where a cell's other files come from: a folder, or the document in which it is stored. */
  private record Origin(
      Path folder,
      @Nullable Fields document,
      boolean opensFiles,
      Progress progress,
      OpenedFiles opened) {
    ComponentSection components(double approach, Consumer<String> notes) {
      ShapeSection shapes = new ShapeSection(this::mesh);
      return new ComponentSection(
          entry -> opened.shapes(entry, () -> shapes.read(entry)), approach, notes);
    }

    RobotSetup setup(Fields robot, Consumer<String> notes) {
      return opened.setup(
          robot,
          known ->
              RobotSection.read(robot, folder, known != null ? known : arm(), notes, progress));
    }

    @Nullable Robot arm() {
      return document != null && document.has("arm")
          ? RobotJson.read(document.object("arm"))
          : null;
    }

    MeshFile mesh(Fields shape, String name) {
      return document == null || (opensFiles && !document.node().path("meshes").has(name))
          ? MeshFile.read(name, RobotSection.path(shape, folder, name))
          : MeshFile.decode(name, document.object("meshes"));
    }
  }

  private CellReader() {}

  /**
   * Reads a cell file, or a parts list for the default arm, and drops the notes. Not for users'
   * files.
   */
  public static Cell read(Path file) {
    return read(file, null, note -> {});
  }

  /**
   * Reads a cell file, in JSON or YAML, or a parts list.
   *
   * @param model the arm for a parts list; null for the default
   * @param notes takes what was assumed or left out
   */
  public static Cell read(Path file, @Nullable String model, Consumer<String> notes) {
    return read(CellFile.read(file, model, notes), true, notes, Progress.SILENT);
  }

  /** The same, but the cell may have obstacles alone, and no work to do. */
  public static Cell readScene(Path file, @Nullable String model, Consumer<String> notes) {
    return read(CellFile.read(file, model, notes), false, notes, Progress.SILENT);
  }

  /** Opens what a cell file names. Unless it {@code needsWork}, it may have obstacles alone. */
  public static Cell read(
      CellFile file, boolean needsWork, Consumer<String> notes, Progress progress) {
    return read(
        file.root(),
        file.entries(),
        file.name(),
        new Origin(file.folder(), file.carried(), true, progress, new OpenedFiles()),
        needsWork,
        notes);
  }

  /**
   * The same for a cell that is being edited. The notes on its arm come only when that has changed.
   */
  public static Cell read(CellFile file, OpenedFiles opened, Consumer<String> notes) {
    return read(
        file.root(),
        file.entries(),
        file.name(),
        new Origin(file.folder(), file.carried(), true, Progress.SILENT, opened),
        true,
        notes);
  }

  /**
   * The arm and those components that can be read, with no work to do: enough to draw a cell that
   * is refused.
   */
  public static Cell readInPart(CellFile file, OpenedFiles opened) {
    Origin origin = new Origin(file.folder(), file.carried(), true, Progress.SILENT, opened);
    double approach = USUAL_APPROACH;
    Map<String, Component> components = new LinkedHashMap<>();
    for (Fields entry : file.entries()) {
      // A station may still lack its points.
      Fields block =
          new Fields(
              ((ObjectNode) entry.node().deepCopy())
                  .retain("name", "width", "depth", "height", "z", "at", "angle", "shapes")
                  .put("role", "equipment"),
              entry.place());
      Stream.of(entry, block)
          .flatMap(fields -> tried(origin.components(approach, note -> {}), fields).stream())
          .findFirst()
          .ifPresent(component -> components.putIfAbsent(component.name(), component));
    }
    return new Cell(
        file.name(),
        file.root().place(),
        CellFormat.NEWEST,
        origin.setup(file.root().object("robot"), note -> {}),
        approach,
        0,
        0,
        null,
        List.of(),
        List.copyOf(components.values()),
        new WorkProcess(List.of(), 1, 0),
        List.of());
  }

  private static Optional<Component> tried(ComponentSection section, Fields entry) {
    try {
      return Optional.of(section.read(entry));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  static void requireFewComponents(Fields root, int count) {
    if (count > MAX_COMPONENTS) {
      throw root.error("it has " + count + " components; the limit is " + MAX_COMPONENTS);
    }
  }

  /** The cell that {@link CellWriter#embed} put into another document. It opens no other file. */
  public static Cell embeddedIn(Fields document) {
    Fields cell = document.object("cell");
    cell.requireFormat(CellFormat.NEWEST);
    Fields robot = cell.object("robot");
    if (robot.has("limits") || (robot.has("urdf") && !document.has("arm"))) {
      throw robot.error("a stored cell cannot depend on other files");
    }
    return read(
        cell,
        cell.objects("components", "component"),
        "cell",
        new Origin(Path.of(""), document, false, Progress.SILENT, new OpenedFiles()),
        true,
        note -> {});
  }

  private static Cell read(
      Fields root,
      List<Fields> entries,
      String defaultName,
      Origin origin,
      boolean needsWork,
      Consumer<String> notes) {
    root.requireFormat(CellFormat.NEWEST);
    root.allowOnly(FIELDS);
    double approach = Lengths.nonNegative(root, "approach", USUAL_APPROACH);
    List<Component> components = components(root, entries, origin.components(approach, notes));
    WorkProcess process = process(root, entries, components, needsWork, notes);
    List<Double> dummies =
        root.has("dummyBlocks")
            ? Arrays.stream(Lengths.positive(root, "dummyBlocks", -1)).boxed().toList()
            : List.of();
    if (dummies.size() > MAX_COMPONENTS) {
      throw root.wrong("dummyBlocks", "at most " + MAX_COMPONENTS + " sides");
    }
    int format = CellFormat.of(root, entries);
    RobotSetup setup = origin.setup(root.object("robot"), notes);
    Cell cell =
        new Cell(
            root.text("name", defaultName),
            root.place(),
            setup.rated().hasSlidingJoint() || !setup.rated().followers().isEmpty()
                ? Math.max(2, format)
                : format,
            setup,
            approach,
            Lengths.nonNegative(root, "gap", 0),
            Lengths.nonNegative(root, "margin", 0.002),
            root.has("bench") ? bench(root.object("bench")) : null,
            objectives(root),
            components,
            process,
            dummies);
    if (needsWork) {
      SlotRanges.of(cell.unvisitedSlots())
          .forEach(
              slots ->
                  notes.accept(
                      root.place()
                          + ": the cycle never stops at "
                          + slots
                          + ", so that is not verified"));
    }
    StationAdvice.give(cell, notes);
    PayloadAdvice.give(cell, notes);
    return cell;
  }

  private static List<Component> components(
      Fields root, List<Fields> entries, ComponentSection section) {
    requireFewComponents(root, entries.size());
    List<Component> components = new ArrayList<>();
    Set<String> names = new HashSet<>();
    long slots = 0;
    for (Fields entry : entries) {
      Component component = section.read(entry);
      if (!names.add(Spelling.tidy(component.name()))) {
        throw entry.error("two components have this name; give each its own");
      }
      slots += component.points().stream().mapToLong(WorkPoint::slotCount).sum();
      if (slots > PointSection.MAX_SLOTS) {
        throw entry.error("the cell has more slots than the limit of " + PointSection.MAX_SLOTS);
      }
      components.add(component);
    }
    return components;
  }

  private static WorkProcess process(
      Fields root,
      List<Fields> entries,
      List<Component> components,
      boolean needsWork,
      Consumer<String> notes) {
    boolean written = root.has("process");
    for (int i = 0; i < components.size(); i++) {
      Role role = components.get(i).role();
      if (written ? TableAndBoxes.covers(role) : role == Role.STATION) {
        throw entries
            .get(i)
            .error(
                written
                    ? "a cell with a \"process\" has no "
                        + Words.of(role)
                        + "; give it the role \"station\" and \"points\""
                    : "it is a station, but the cell has no \"process\" to say what the arm does"
                        + " there");
      }
    }
    if (written) {
      return ProcessSection.read(root, components, notes);
    }
    ProcessSection.ROOT_FIELDS.stream()
        .filter(root::has)
        .findFirst()
        .ifPresent(
            field -> {
              throw root.error("\"" + field + "\" has no meaning without a \"process\"");
            });
    return needsWork || components.stream().anyMatch(Component::isStation)
        ? TableAndBoxes.process(root, entries, components)
        : new WorkProcess(List.of(), 1, 0);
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
