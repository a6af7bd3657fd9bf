package org.cellplan.internal.cycle;

import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.robot.Kinematics;

/**
 * Follows finished rows out from a slot, to see that the tool travels the whole of its {@code via}.
 */
public final class ViaTrace {
  private static final double POSITION_TOLERANCE = 1e-4;
  private static final double ANGLE_TOLERANCE = 5e-3;

  /** Metres from an inner corner within which the tool may be rounding it. */
  private static final double CORNER_ZONE = 0.012;

  /** Metres of the tool's travel between two looks. */
  private static final double STEP = 2e-4;

  /** What the rows do. */
  public sealed interface Outcome {}

  /** They keep to the {@code via}, and leave it at a time. */
  public record Left(double time) implements Outcome {}

  public record Strayed(String reason) implements Outcome {}

  private final ToolTarget target;
  private final Motion rows;
  private final Kinematics kinematics;
  private final Transform start;

  /** The slot, and then each corner, in the base's frame. */
  private final List<Vec3> corners;

  private final Transform pose;
  private final double step;
  private final double[] configuration;
  private final double[] speeds;

  /** The direction of the last stretch. */
  private final Vec3 outwards;

  private int stretch;

  private ViaTrace(ToolTarget target, Motion rows, Kinematics kinematics, double step) {
    this.target = target;
    this.step = step;
    pose = target.pose();
    this.rows = rows;
    this.kinematics = kinematics;
    start = kinematics.toolAt(rows.start());
    Vec3 slot = pose.origin();
    corners = Stream.concat(Stream.of(slot), target.via().stream().map(slot::plus)).toList();
    int last = corners.size() - 1;
    outwards = corners.get(last).minus(corners.get(Math.max(0, last - 1))).unit();
    configuration = new double[rows.jointCount()];
    speeds = new double[rows.jointCount()];
  }

  /** For rows that start at the slot. Give those of a way in reversed. */
  public static Outcome of(ToolTarget target, Motion rows, Kinematics kinematics) {
    return new ViaTrace(target, rows, kinematics, STEP).trace();
  }

  /**
   * When rows that have passed that check leave the {@code via}. One without corners needs no look
   * between rows.
   */
  public static double timeOn(ToolTarget target, Motion rows, Kinematics kinematics) {
    double step = target.slot().point().via().size() > 1 ? STEP : Double.POSITIVE_INFINITY;
    return new ViaTrace(target, rows, kinematics, step).trace() instanceof Left left
        ? left.time()
        : 0;
  }

  private Outcome trace() {
    String label = target.slot().label();
    if (start.origin().distanceTo(pose.origin()) > POSITION_TOLERANCE) {
      return new Strayed(
          "the tool is "
              + Numbers.mm(start.origin().distanceTo(pose.origin()))
              + " off the work point of "
              + label);
    }
    if (start.zAxis().distanceTo(pose.zAxis()) > ANGLE_TOLERANCE) {
      return new Strayed(
          "the tool points "
              + Numbers.brief(Math.toDegrees(start.zAxis().angleTo(pose.zAxis())), 1)
              + " degrees off at "
              + label);
    }
    if (target.holdsJaws() && Math.abs(start.xAxis().dot(pose.yAxis())) > ANGLE_TOLERANCE) {
      return new Strayed("the jaws are turned wrongly at " + label);
    }
    if (corners.size() == 1
        || (corners.size() == 2
            && corners.get(1).distanceTo(corners.get(0)) <= POSITION_TOLERANCE)) {
      return new Left(0);
    }
    double allowed = target.slot().point().speed() * LimitCheck.TOLERANCE;
    double earlier = 0;
    Vec3 before = start.origin();
    for (int row = 1; row < rows.knotCount(); row++) {
      Vec3 next = kinematics.toolAt(rows.configuration(row)).origin();
      int looks = 1 + (int) (next.distanceTo(before) / step);
      before = next;
      for (int look = 1; look <= looks; look++) {
        double time = Scalars.lerp(rows.time(row - 1), rows.time(row), (double) look / looks);
        Transform tool = toolAt(time);
        boolean out = isOut(tool.origin());
        if (out) {
          time = firstTimeOut(earlier, time);
          tool = toolAt(time);
        }
        if (!keepsTo(tool)) {
          return strayed();
        }
        double speed = Double.isFinite(allowed) ? kinematics.toolSpeed(configuration, speeds) : 0;
        if (speed > allowed) {
          return new Strayed(
              "the tool reaches "
                  + Numbers.mm(speed)
                  + "/s on "
                  + target.stretchLabel(stretch)
                  + " at "
                  + label
                  + ", above its speed");
        }
        if (out) {
          return new Left(time);
        }
        earlier = time;
      }
    }
    return strayed();
  }

  private Transform toolAt(double time) {
    rows.sample(time, configuration, speeds);
    return kinematics.toolAt(configuration);
  }

  /** Moves on to the next stretch once the tool has come near enough to the corner between them. */
  private boolean keepsTo(Transform tool) {
    Vec3 point = tool.origin();
    if (stretch + 2 < corners.size()
        && point.distanceTo(corners.get(stretch + 1)) <= WorkPoint.ROUNDING) {
      stretch++;
    }
    double off = offStretch(point, stretch);
    boolean justTurned = stretch > 0 && point.distanceTo(corners.get(stretch)) < CORNER_ZONE;
    boolean turning =
        justTurned
            || (stretch + 2 < corners.size()
                && point.distanceTo(corners.get(stretch + 1)) < CORNER_ZONE);
    return (justTurned ? Math.min(off, offStretch(point, stretch - 1)) : off)
            <= (turning ? WorkPoint.ROUNDING : POSITION_TOLERANCE)
        && tool.zAxis().distanceTo(pose.zAxis()) < ANGLE_TOLERANCE
        && tool.xAxis().distanceTo(start.xAxis()) < ANGLE_TOLERANCE;
  }

  private double offStretch(Vec3 point, int index) {
    return point.distanceTo(point.nearestOn(corners.get(index), corners.get(index + 1)));
  }

  private boolean isOut(Vec3 point) {
    if (stretch + 2 < corners.size()) {
      return false;
    }
    Vec3 end = corners.get(stretch + 1);
    Vec3 beyond = point.minus(end);
    return beyond.dot(outwards) >= -POSITION_TOLERANCE
        && (stretch == 0 || beyond.length() < 5 * STEP);
  }

  private double firstTimeOut(double in, double out) {
    double early = in;
    double late = out;
    for (int halving = 0; halving < 20; halving++) {
      double middle = (early + late) / 2;
      boolean isOut = isOut(toolAt(middle).origin());
      early = isOut ? early : middle;
      late = isOut ? middle : late;
    }
    return late;
  }

  private Strayed strayed() {
    return new Strayed(
        "the tool does not keep to "
            + target.stretchLabel(stretch)
            + " at "
            + target.slot().label());
  }
}
