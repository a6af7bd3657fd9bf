package org.cellplan.internal.motion;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/** One whole cycle, from its last stop round to it. */
public final class Trajectory {
  private final List<Segment> segments;

  /** Every view of a result shows these, and they take a while. */
  private volatile @Nullable Peaks peaks;

  private record Peaks(Robot robot, double toolSpeed, double tilt) {}

  /**
   * A leg as rows, with any wait on the way, and the stay at its end.
   *
   * @param dwell seconds at rest at the stop
   */
  public record Segment(Motion rows, Stop stop, double dwell) {}

  public Trajectory(List<Segment> segments) {
    this.segments = List.copyOf(segments);
  }

  public List<Segment> segments() {
    return segments;
  }

  public double duration() {
    return segments.stream()
        .mapToDouble(segment -> segment.rows().duration() + segment.dwell())
        .sum();
  }

  /** Writes the configuration and the joints' speeds at a time in the cycle. */
  public void sample(double time, double[] configuration, double[] speeds) {
    double left = time;
    for (Segment segment : segments) {
      segment.rows().sample(left, configuration, speeds);
      left -= segment.rows().duration() + segment.dwell();
      if (left <= 0) {
        return;
      }
    }
  }

  /** The configuration at a stop. */
  public double[] configurationAt(int stop) {
    return segments.get(stop).rows().end();
  }

  /** The greatest speed of the tool centre point, in m/s. */
  public double peakToolSpeed(Robot robot) {
    return peaks(robot).toolSpeed();
  }

  /** The most that anything leans, at a row, between its pick and its place; in radians. */
  public double peakTilt(Robot robot) {
    return peaks(robot).tilt();
  }

  private Peaks peaks(Robot robot) {
    Peaks known = peaks;
    if (known == null || !known.robot().equals(robot)) {
      Kinematics kinematics = new Kinematics(robot);
      known =
          new Peaks(
              robot,
              IntStream.range(0, segments.size())
                  .filter(
                      i ->
                          i == 0 || !segments.get(i).rows().isReverseOf(segments.get(i - 1).rows()))
                  .mapToObj(i -> segments.get(i).rows())
                  .distinct()
                  .mapToDouble(rows -> rows.peakToolSpeed(kinematics))
                  .max()
                  .orElse(0),
              tilt(kinematics));
      peaks = known;
    }
    return known;
  }

  private double tilt(Kinematics kinematics) {
    double peak = 0;
    Vec3 up = null;
    Set<List<Object>> seen = new HashSet<>();
    // Twice round, since the cycle may start with a part in the gripper.
    for (int i = 0; i < 2 * segments.size(); i++) {
      Segment segment = segments.get(i % segments.size());
      Motion rows = segment.rows();
      if (up != null && seen.add(List.of(rows, up))) {
        for (int row = 0; row < rows.knotCount(); row++) {
          peak =
              Math.max(peak, kinematics.toolAt(rows.configuration(row)).rotate(up).angleTo(Vec3.Z));
        }
      }
      up =
          switch (segment.stop().action()) {
            case PICK -> kinematics.toolAt(rows.end()).unrotate(Vec3.Z);
            case PLACE -> null;
            case VISIT -> up;
          };
    }
    return peak;
  }
}
