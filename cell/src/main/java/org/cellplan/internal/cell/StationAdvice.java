package org.cellplan.internal.cell;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;

/** Points out what is allowed in a station's description, but is more often a slip. */
final class StationAdvice {
  /** Metres. */
  private static final double SLACK = 0.001;

  /** Along each stretch of a via. */
  private static final int SAMPLES = 50;

  private StationAdvice() {}

  private static boolean piercesItsStation(Slot slot) {
    List<Vec3> via = slot.point().via();
    return !isInside(slot.station(), slot.position())
        && IntStream.range(0, via.size())
            .anyMatch(
                i -> {
                  Vec3 from = i == 0 ? Vec3.ZERO : via.get(i - 1);
                  return IntStream.rangeClosed(1, SAMPLES)
                      .mapToObj(
                          k ->
                              slot.position()
                                  .plus(from)
                                  .plus(via.get(i).minus(from).times((double) k / SAMPLES)))
                      .anyMatch(at -> isInside(slot.station(), at));
                });
  }

  private static boolean isInside(Component station, Vec3 point) {
    return station.shapes().stream()
        .anyMatch(shape -> shape.pieces().signedDistanceTo(point, piece -> true) < SLACK / 10);
  }

  static void give(Cell cell, Consumer<String> notes) {
    for (Component component : cell.components()) {
      double lowest =
          component.shapes().stream()
              .mapToDouble(shape -> shape.pieces().bounds().low().z())
              .min()
              .orElse(0);
      if (lowest < -SLACK) {
        notes.accept(
            "a shape of "
                + component.label()
                + " reaches "
                + Numbers.mm(-lowest)
                + " below its underside; the \"at\" of a box or a cylinder is its centre");
      }
    }
    cell.process().slots().stream()
        .map(Slot::first)
        .distinct()
        .filter(StationAdvice::piercesItsStation)
        .forEach(
            slot ->
                notes.accept(
                    "the via of "
                        + slot.pointLabel()
                        + " goes through its own station; a via is the way out, as offsets from the"
                        + " point"));
    List<Slot> outside =
        cell.process().stops().stream()
            .filter(stop -> stop.action() != Action.VISIT)
            .map(Stop::slot)
            .distinct()
            .filter(
                slot ->
                    Math.abs(slot.position().x()) > slot.station().size().x() / 2 + SLACK
                        || Math.abs(slot.position().y()) > slot.station().size().y() / 2 + SLACK)
            .toList();
    if (!outside.isEmpty()) {
      notes.accept(
          "parts are picked or placed outside their station's footprint, at "
              + String.join(", ", SlotRanges.of(outside)));
    }
  }
}
