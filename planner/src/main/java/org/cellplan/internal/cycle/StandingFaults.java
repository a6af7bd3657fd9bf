package org.cellplan.internal.cycle;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Shape;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Body;
import org.cellplan.internal.robot.Robot;

/** What is wrong with a layout before anything moves. */
public final class StandingFaults {
  private StandingFaults() {}

  /**
   * The fixed components that reach into the robot's base. The base never moves, so no other check
   * looks at it.
   */
  public static Stream<String> inBase(Robot robot, Layout layout) {
    return layout.placements().stream()
        .filter(placement -> placement.component().isFixed())
        .flatMap(
            placement -> {
              double depth = depthInBase(robot, layout.base(), placement);
              return depth > 0
                  ? Stream.of(
                      placement.component().label()
                          + " stands at least "
                          + Numbers.mm(depth)
                          + " into the robot's base")
                  : Stream.empty();
            });
  }

  /** The spheres' overshoot is allowed for, and so is a base that stands on the component. */
  public static double depthInBase(Robot robot, BasePose base, Placement placement) {
    Transform ownFromBase = placement.cellFromComponent().inverse().compose(base.cellFromBase());
    double depth = 0;
    for (Shape shape : placement.component().shapes()) {
      if (shape.pieces().bounds().high().z() < ownFromBase.origin().z() + 1e-9) {
        continue;
      }
      for (Body body : robot.bodies()) {
        for (Sphere sphere : body.frame() == 0 ? body.spheres() : List.<Sphere>of()) {
          depth =
              Math.max(
                  depth,
                  sphere.radius()
                      - body.overshoot()
                      - shape
                          .pieces()
                          .signedDistanceTo(ownFromBase.apply(sphere.centre()), piece -> true));
        }
      }
    }
    return depth;
  }

  /**
   * The parts that a stop would press into a plain block or bin. This needs no tolerance, as a
   * check of the rows does.
   */
  public static Stream<String> pressedParts(WorkProcess process) {
    return IntStream.range(0, process.size())
        .map(process::after)
        .boxed()
        .flatMap(
            leg ->
                Stream.of(process.before(leg), leg)
                    .flatMap(stop -> pressed(process, leg, process.stop(stop).slot()).stream()))
        .distinct();
  }

  /**
   * The parts that a stop's tool direction tips too far. Stations turn only about z, so no layout
   * mends that.
   */
  public static Stream<String> tippedParts(WorkProcess process) {
    return IntStream.range(0, process.size())
        .boxed()
        .flatMap(
            leg -> {
              Part part = process.partOn(leg);
              if (part == null) {
                return Stream.empty();
              }
              Slot source = process.stop(process.pickFor(leg)).slot().first();
              Slot slot = process.stop(leg).slot().first();
              double tilt =
                  Math.abs(
                      slot.point().tool().angleTo(Vec3.Z) - source.point().tool().angleTo(Vec3.Z));
              return tilt > part.maxTilt() + 1e-3
                  ? Stream.of(
                      "the part from "
                          + source.pointLabel()
                          + " would lean "
                          + Numbers.brief(Math.toDegrees(tilt), 1)
                          + " degrees at "
                          + slot.pointLabel()
                          + ", which is more than its maxTilt; give both points a \"tool\" that"
                          + " slopes alike")
                  : Stream.empty();
            })
        .distinct();
  }

  private static Optional<String> pressed(WorkProcess process, int leg, Slot slot) {
    Part part = process.partOn(leg);
    if (part == null) {
      return Optional.empty();
    }
    Slot source = process.stop(process.pickFor(leg)).slot();
    Component station = slot.station();
    Vec3 at = slot.position();
    double sinking = part.hold() - (station.z() + at.z() - station.surface());
    boolean over =
        station.isPlain()
            && Math.abs(at.x()) < station.size().x() / 2
            && Math.abs(at.y()) < station.size().y() / 2;
    return over && sinking > 1e-9 && slot.point().tool().z() == source.point().tool().z()
        ? Optional.of(
            "the part from "
                + source.first().pointLabel()
                + " would be pressed "
                + Numbers.mm(sinking)
                + " into "
                + station.label()
                + "; raise "
                + (slot.point().name().isEmpty()
                    ? "its workHeight to " + Numbers.mm(station.workHeight() + sinking)
                    : slot.pointLabel() + ", or lower the part's hold"))
        : Optional.empty();
  }
}
