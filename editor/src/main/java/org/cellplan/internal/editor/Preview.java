package org.cellplan.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.OpenedFiles;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.StandingFaults;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.estimate.CycleEstimator;
import org.cellplan.internal.estimate.LegEstimate;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.page.CellData;
import org.cellplan.internal.page.LayoutData;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Joint;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Answers, while something is dragged, what the layout as it stands would give. It plans nothing.
 */
final class Preview {
  /** The floor is shaded in so many squares each way. */
  private static final int SQUARES = 28;

  private final CellDocument document;
  private final AssumedTools tools;
  private final OpenedFiles opened = new OpenedFiles();
  private @Nullable Workspace workspace;
  private @Nullable Reach reach;

  Preview(CellDocument document, AssumedTools tools) {
    this.tools = tools;
    this.document = document;
  }

  /** With {@code scene} in the request, the answer has all that the 3D view needs. */
  synchronized ObjectNode of(Fields request) {
    ObjectNode answer = Json.object();
    ArrayNode problems = answer.putArray("problems");
    Set<String> notes = new LinkedHashSet<>();
    Cell cell;
    try {
      CellFile file = document.parse(request.object("cell"), notes::add);
      try {
        cell = tools.read(file, opened, notes::add);
      } catch (InputException refused) {
        cell = tools.readInPart(file, opened);
        problems.addAll(Problems.of(refused, request.object("cell")));
      }
    } catch (InputException undrawable) {
      return answer.set("problems", Problems.of(undrawable, request.object("cell")));
    }
    Workspace current = workspace(cell);
    Layout layout = Spots.layout(cell, request);
    answer.setAll(FloorData.of(cell, layout, Objects.requireNonNull(reach)));
    answer.set("notes", Json.tree(notes));
    floorProblems(cell, layout, problems);
    double[] configuration = cell.robot().perJoint(Joint::neutral);
    if (cell.process().size() > 0 && cell.robot().isPlannable()) {
      CycleEstimator estimator = new CycleEstimator(current);
      CycleEstimator.Estimates estimates = estimator.of(layout);
      Scene scene = estimator.scene(layout);
      CycleEstimator.Estimate estimate = estimates.in(scene);
      Map<Slot, String> faults = estimates.faultsInWords(scene);
      faults.forEach(
          (slot, text) ->
              problems.add(Problems.one(slot.station().name(), text).put("slot", slot.name())));
      if (faults.isEmpty() && estimate.violation() == 0) {
        answer.put(
            "predictedTimeS", Numbers.round(estimator.cycleTime(estimate, LegEstimate::time), 2));
      }
      configuration = estimate.legs().get(0).toExit();
    }
    if (request.flag("scene", false)) {
      answer.set(
          "scene", LayoutData.still(cell, layout, configuration).set("cell", CellData.of(cell)));
    }
    return answer;
  }

  /**
   * The predicted cycle time with the component {@code name}, or else the robot, in each square of
   * a grid; null where it cannot be.
   */
  synchronized ObjectNode shade(Fields request) {
    Cell cell = tools.read(document.parse(request.object("cell"), note -> {}), opened, note -> {});
    cell.requirePlannable();
    CycleEstimator estimator = new CycleEstimator(workspace(cell));
    Layout layout = Spots.layout(cell, request);
    Placement moved =
        layout.placements().stream()
            .filter(placement -> placement.component().name().equals(request.text("name", "")))
            .findFirst()
            .orElse(null);
    List<Vec3> points =
        layout.placements().stream().flatMap(placement -> placement.workPoints().stream()).toList();
    // Round where its work points, or the robot, would have to be.
    Vec3 centre =
        moved == null
            ? mean(points)
            : new Vec3(layout.base().x(), layout.base().y(), 0)
                .minus(
                    moved.workPoints().isEmpty()
                        ? Vec3.ZERO
                        : mean(moved.workPoints()).minus(new Vec3(moved.x(), moved.y(), 0)));
    double side = 2 * Objects.requireNonNull(reach).outer() / SQUARES;
    Vec3 corner = centre.minus(new Vec3(side, side, 0).times(SQUARES / 2.0));
    ObjectNode answer =
        Json.object()
            .put("x", corner.x() * 1e3)
            .put("y", corner.y() * 1e3)
            .put("side", side * 1e3)
            .put("count", SQUARES);
    ArrayNode times = answer.putArray("times");
    for (int row = 0; row < SQUARES; row++) {
      for (int column = 0; column < SQUARES; column++) {
        Layout tried =
            movedTo(
                layout, moved, corner.x() + (column + 0.5) * side, corner.y() + (row + 0.5) * side);
        CycleEstimator.Estimate estimate =
            overlaps(cell, tried, moved)
                ? null
                : estimator.of(tried).ifFeasibleIn(estimator.scene(tried), 1e6);
        times.add(
            estimate == null || estimate.violation() > 0
                ? null
                : (Double) Numbers.round(estimator.cycleTime(estimate, LegEstimate::time), 2));
      }
    }
    return answer;
  }

  private Workspace workspace(Cell cell) {
    if (workspace == null || !workspace.robot().equals(cell.robot())) {
      reach = Reach.ofArm(cell.robot());
    }
    workspace = Workspace.forEstimates(cell, workspace);
    return workspace;
  }

  private static Vec3 mean(List<Vec3> points) {
    return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
  }

  private static Layout movedTo(Layout layout, @Nullable Placement moved, double x, double y) {
    BasePose base = layout.base();
    return moved == null
        ? new Layout(new BasePose(x, y, base.z(), base.angle()), layout.placements())
        : new Layout(
            base,
            layout.placements().stream()
                .map(
                    own ->
                        own.equals(moved) ? new Placement(own.component(), x, y, own.angle()) : own)
                .toList());
  }

  private static boolean overlaps(Cell cell, Layout layout, @Nullable Placement moved) {
    return layout.placements().stream()
        .filter(own -> moved == null || own.component().equals(moved.component()))
        .anyMatch(
            own ->
                fault(cell, layout, own).isPresent()
                    || (own.component().z() <= layout.base().z()
                        && own.footprint().gapTo(layout.base().footprint(cell.robot())) < 0
                        && own.component().top() > layout.base().z()));
  }

  private static void floorProblems(Cell cell, Layout layout, ArrayNode problems) {
    for (Placement placement : layout.placements()) {
      fault(cell, layout, placement)
          .or(
              () ->
                  StandingFaults.inBase(cell.robot(), new Layout(layout.base(), List.of(placement)))
                      .findFirst())
          .ifPresent(text -> problems.add(Problems.one(placement.component().name(), text)));
    }
    new Layout(layout.base(), List.of())
        .floorFault(cell)
        .ifPresent(text -> problems.add(Problems.one(null, text).put("ofRobot", true)));
  }

  private static Optional<String> fault(Cell cell, Layout layout, Placement placement) {
    return new Layout(
            layout.base(),
            layout.placements().stream().filter(other -> !other.equals(placement)).toList())
        .floorFault(cell, placement);
  }
}
