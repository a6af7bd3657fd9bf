package org.cellplan.internal.page;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WaitingPart;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Stock;
import org.cellplan.internal.drawing.Captions;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.drawing.SweptFloor;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.export.PlacementCsv;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.shape.Cuboid;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the page's script is told of each layout of one cell, in metres, radians and seconds. */
public final class LayoutData {
  private final Cell cell;
  private final ArmShape shape;
  private final List<double[]> balls;
  private final Reach reach;

  public LayoutData(Cell cell, ArmShape shape, Reach reach) {
    this.cell = cell;
    this.reach = reach;
    this.shape = shape;
    balls = SweptFloor.balls(shape);
  }

  /** A layout that has no cycle yet, with the arm standing in a configuration. */
  public static ObjectNode still(Cell cell, Layout layout, double[] configuration) {
    ObjectNode data = placed(cell, layout);
    data.putArray("legs")
        .addObject()
        .put("from", "")
        .put("to", "")
        .put("duration", 1)
        .putPOJO("knots", Knots.of(Motion.resting(configuration, 1), cell.robot(), 1));
    data.putArray("segments").addObject().put("leg", 0).put("dwell", 0);
    data.putArray("parts");
    return data;
  }

  private static ObjectNode placed(Cell cell, Layout layout) {
    ObjectNode data = Json.object().set("outline", CellData.rect(layout.outline(cell)));
    BasePose base = layout.base();
    ObjectNode robot =
        standing(base.footprint(cell.robot()), base.cellFromBase(), Captions.remarks(base));
    base.pedestal(cell.robot())
        .ifPresent(pedestal -> robot.set("pedestal", SolidData.of(pedestal)));
    data.set("base", robot.put("isListed", !base.equals(BasePose.ORIGIN)));
    ArrayNode placements = data.putArray("placements");
    layout
        .placements()
        .forEach(
            placement ->
                placements.add(
                    standing(
                        placement.footprint(),
                        placement.cellFromComponent(),
                        Captions.remarks(placement))));
    return data;
  }

  /** {@code looseness} multiplies the error that its playback may have. */
  public ObjectNode of(VerifiedLayout verified, double looseness) {
    Layout layout = verified.layout();
    Cycle cycle = Cycle.of(cell, verified);
    Map<Motion, Optional<Payload>> carried = new LinkedHashMap<>();
    List<Cycle.DistinctLeg> paths = cycle.paths();
    paths.forEach(
        leg ->
            carried.put(
                leg.rows(), Optional.ofNullable(cycle.scene().across(leg.index()).payload())));
    SweptFloor swept = SweptFloor.of(cell.robot(), balls, layout.base(), carried);
    Score score = verified.score().rounded();
    ObjectNode data =
        placed(cell, layout)
            .put("id", verified.id())
            .put("blocksRest", verified.blocksRest())
            .put("sweptArea", Numbers.round(swept.area(), 4))
            .put("placementsCsv", PlacementCsv.of(cell, layout))
            .put("area", score.area())
            .put("time", score.time())
            .put("predicted", Numbers.round(verified.predictedTime(), 4))
            .put("manipulability", score.manipulability())
            .put("partsPerHour", Numbers.round(verified.partsPerHour(cell), 3))
            .put("toolSpeed", Numbers.round(verified.trajectory().peakToolSpeed(cell.robot()), 4))
            .put("tilt", Numbers.round(verified.trajectory().peakTilt(cell.robot()), 5))
            .put("origin", Captions.origin(layout))
            .put(
                "topView",
                Svg.of(
                    new TopView(cell, layout, reach, Lettering.ESTIMATED, swept).keyed(""),
                    "Top view"));
    data.set("sweptOutline", CellData.rect(swept.bounds()));
    data.set(
        "torques",
        CellData.numbers(3, verified.peakTorques().stream().mapToDouble(t -> t).toArray()));
    ArrayNode legs = data.putArray("legs");
    cycle
        .legs()
        .forEach(leg -> legs.add(leg(leg, cycle.scene().across(leg.index()).payload(), looseness)));
    data.set("parts", parts(layout, cycle));
    ArrayNode segments = data.putArray("segments");
    for (int i = 0; i < cycle.order().size(); i++) {
      segments
          .addObject()
          .put("leg", cycle.order().get(i))
          .put("action", Words.of(cell.process().stop(i).action()))
          .put("point", cell.process().stop(i).slot().pointName())
          .put("busy", cell.process().stop(i).busy())
          .put("dwell", Numbers.round(verified.trajectory().segments().get(i).dwell(), 7));
    }
    data.set("peakSpeeds", peaks(cycle, Motion::peakSpeed));
    data.set("peakAccelerations", peaks(cycle, Motion::peakRowAcceleration));
    ArrayNode clearances = data.putArray("clearances");
    for (boolean flights : new boolean[] {false, true}) {
      ClearanceSearch.in(cell, shape, cycle.scene(), paths, flights)
          .ifPresent(
              nearest ->
                  clearances
                      .addObject()
                      .put("inFlight", flights)
                      .put("distance", Numbers.round(nearest.distance(), 6))
                      .put("time", Numbers.round(nearest.time(), 7))
                      .put("moving", nearest.moving())
                      .put("other", nearest.other()));
    }
    return data;
  }

  private static ObjectNode standing(Footprint footprint, Transform pose, List<String> remarks) {
    ObjectNode data =
        Json.object()
            .put("remarks", String.join(", ", remarks))
            .put("size", Captions.size(footprint));
    data.set("centre", CellData.numbers(7, footprint.x(), footprint.y()));
    data.set("pose", CellData.numbers(7, pose.toFlat()));
    data.putArray("corners")
        .addAll(
            footprint.corners().stream()
                .map(corner -> CellData.numbers(7, corner.x(), corner.y()))
                .toList());
    return data;
  }

  /**
   * The parts that wait, with their first and last legs; and one at each feeder, but while its part
   * is carried.
   */
  private ArrayNode parts(Layout layout, Cycle cycle) {
    ArrayNode parts = Json.object().arrayNode();
    Set<Slot> stocked = new HashSet<>();
    for (Stock stock : cycle.scene().stocks()) {
      Transform frame = layout.placementOf(stock.station()).cellFromComponent();
      for (int i = 0; i < stock.parts().size(); i++) {
        WaitingPart part = stock.parts().get(i);
        stocked.add(part.slot().first());
        parts.add(
            SolidData.of(((Cuboid) stock.pieces().pieces().get(i)).in(frame))
                .put("firstLeg", part.firstLeg())
                .put("lastLeg", part.lastLeg()));
      }
    }
    for (Stop step : cell.process().steps()) {
      Part part = step.part();
      if (part != null && stocked.add(step.slot())) {
        parts.add(
            SolidData.of(
                    part.standingAt(step.slot())
                        .in(layout.placementOf(step.slot().station()).cellFromComponent()))
                .put("feeder", step.slot().name()));
      }
    }
    return parts;
  }

  private ObjectNode leg(Cycle.DistinctLeg leg, @Nullable Payload payload, double looseness) {
    Motion rows = leg.rows();
    Bottleneck limit = Bottleneck.of(cell.robot(), leg.rows());
    ObjectNode data =
        Json.object()
            .put("from", leg.from().name())
            .put("to", leg.to().name())
            .put(
                "wait",
                Numbers.round(
                    IntStream.range(0, rows.knotCount() - 1)
                        .filter(rows::restsAfter)
                        .mapToDouble(row -> rows.time(row + 1) - rows.time(row))
                        .sum(),
                    3))
            .put("duration", Numbers.round(leg.rows().duration(), 7))
            .put("leaves", Numbers.round(leg.leaves(), 3))
            .put("enters", Numbers.round(leg.enters(), 3))
            .put("limitingJoint", limit.joint())
            .put("limitingShare", Numbers.round(limit.share(), 3))
            .put("limitedBy", limit.bySpeed() ? "speed" : "acceleration");

    if (payload != null) {
      data.set("part", SolidData.of(payload.box()));
    }
    return data.putPOJO("knots", Knots.of(leg.rows(), cell.robot(), looseness));
  }

  private ArrayNode peaks(Cycle cycle, ToDoubleBiFunction<Motion, Integer> peak) {
    return CellData.numbers(
        4,
        IntStream.range(0, cell.robot().jointCount())
            .mapToDouble(
                j ->
                    cycle.legs().stream()
                        .mapToDouble(leg -> peak.applyAsDouble(leg.rows(), j))
                        .max()
                        .orElse(0))
            .toArray());
  }
}
