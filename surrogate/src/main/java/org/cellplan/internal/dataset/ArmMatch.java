package org.cellplan.internal.dataset;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.features.Obstruction;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Robot;

/** Whether legs timed in one cell hold in another: the same arm, tool, limits and approach. */
public final class ArmMatch {
  /** Cell files keep about this many decimals. */
  private static final double ROUNDING = 1e-7;

  private ArmMatch() {}

  /**
   * Refuses {@code wanted} if {@code source}, which was made in the cell {@code made}, does not
   * suit it.
   */
  public static void require(Cell made, Cell wanted, String source) {
    difference(made, wanted)
        .ifPresent(
            reason -> {
              throw new InputException(
                  source + ": it does not suit " + wanted.source() + ": it was made for " + reason);
            });
  }

  private static Optional<String> difference(Cell made, Cell wanted) {
    Robot a = made.setup().rated();
    Robot b = wanted.setup().rated();
    if (!a.name().equals(b.name())) {
      return contrast("the robot " + a.name(), b.name());
    }
    if (!a.jointNames().equals(b.jointNames())) {
      return contrast("the joints " + a.jointNames(), b.jointNames().toString());
    }
    if (!followers(a).equals(followers(b))) {
      return contrast("the mimic joints " + followers(a), followers(b).toString());
    }
    if (differ(a.lastFromTool(), b.lastFromTool())) {
      return contrast("the tool " + tool(a), tool(b));
    }
    if (differ(made.setup().speed(), wanted.setup().speed())) {
      return contrast(
          "speed " + Numbers.brief(made.setup().speed(), 7),
          Numbers.brief(wanted.setup().speed(), 7));
    }
    if (differ(made.setup().toolSpeed(), wanted.setup().toolSpeed())) {
      return contrast("a toolSpeed of " + speed(made), speed(wanted));
    }
    if (Obstruction.isSwept(made) != Obstruction.isSwept(wanted)) {
      return contrast(work(made), work(wanted));
    }
    if (differ(made.approach(), wanted.approach())) {
      return contrast(
          "an approach of " + Numbers.mm(made.approach()), Numbers.mm(wanted.approach()));
    }
    return IntStream.range(0, a.jointCount())
        .mapToObj(j -> difference(a.joint(j), b.joint(j)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> difference(Joint a, Joint b) {
    if (differ(a.parentFromJoint(), b.parentFromJoint())) {
      return Optional.of("an arm with " + a.name() + " in another place");
    }
    return limit(a, b, Joint::maxSpeed, "a speed limit", "rad/s")
        .or(() -> limit(a, b, Joint::maxAcceleration, "an acceleration limit", "rad/s^2"))
        .or(() -> limit(a, b, Joint::maxTorque, "a torque limit", "N m"));
  }

  private static Optional<String> limit(
      Joint a, Joint b, ToDoubleFunction<Joint> limit, String noun, String unit) {
    double made = limit.applyAsDouble(a);
    double wanted = limit.applyAsDouble(b);
    return differ(made, wanted)
        ? contrast(
            noun + " on " + a.name() + " of " + Numbers.brief(made, 7) + " " + unit,
            Numbers.brief(wanted, 7))
        : Optional.empty();
  }

  private static List<String> followers(Robot robot) {
    return robot.followers().stream()
        .map(
            axis ->
                axis.joint().name()
                    + " = "
                    + Numbers.brief(axis.multiplier(), 7)
                    + " x "
                    + robot.joint(axis.leader()).name()
                    + " + "
                    + Numbers.brief(axis.offset(), 7))
        .toList();
  }

  private static String speed(Cell cell) {
    return Double.isFinite(cell.setup().toolSpeed())
        ? Numbers.mm(cell.setup().toolSpeed()) + "/s"
        : "none";
  }

  /** The two kinds have different features. */
  private static String work(Cell cell) {
    return Obstruction.isSwept(cell)
        ? "a table and boxes that are square to the robot"
        : "a general process";
  }

  private static String tool(Robot robot) {
    Transform tool = robot.tipFromTool();
    return "at " + tool.origin().times(1e3).text(4) + " mm along " + tool.zAxis().text(4);
  }

  private static Optional<String> contrast(String made, String wanted) {
    return Optional.of(made + ", not " + wanted);
  }

  private static boolean differ(Transform a, Transform b) {
    double[] first = a.toFlat();
    double[] second = b.toFlat();
    return IntStream.range(0, first.length).anyMatch(i -> differ(first[i], second[i]));
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING;
  }
}
