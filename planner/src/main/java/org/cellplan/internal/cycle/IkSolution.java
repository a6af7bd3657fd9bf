package org.cellplan.internal.cycle;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.timing.RetreatOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One way for the arm to stand at a slot. Its way out is worked out only when first asked for. It
 * belongs to the thread of its {@link IkSolutionFinder}.
 */
public final class IkSolution {
  private final ToolTarget target;
  private final double[] configuration;
  private final double[] exit;
  private final double viaTime;
  private final int branch;
  private final Map<Double, RetreatOutcome> retreats = new HashMap<>();

  IkSolution(ToolTarget target, double[] configuration, double[] exit, double viaTime, int branch) {
    this.viaTime = viaTime;
    this.target = target;
    this.configuration = configuration;
    this.exit = exit;
    this.branch = branch;
  }

  public ToolTarget target() {
    return target;
  }

  /** At the slot; do not change it. */
  public double[] configuration() {
    return configuration;
  }

  /** At the outer end of the {@code via}, nearly; do not change it. */
  public double[] exit() {
    return exit;
  }

  /** About the seconds of its way out. */
  double viaTime() {
    return viaTime;
  }

  /**
   * Solutions with the same number fold the elbow, the shoulder and the wrist the same way. 0 is
   * the best.
   */
  public int branch() {
    return branch;
  }

  /** A leg with no part waiting that carries what is picked here, if anything is. */
  public Situation holding(@Nullable Part part, Kinematics kinematics) {
    return Situation.across(
        0,
        part == null
            ? null
            : Payload.picked(
                part,
                target.slot(),
                target.baseFromStation().inverse().compose(kinematics.lastAt(configuration))));
  }

  /** Whether the two differ in nothing but the tool's roll. */
  boolean foldsLike(IkSolution other) {
    return branch == other.branch
        && IntStream.range(0, configuration.length - 1)
            .allMatch(j -> Math.abs(configuration[j] - other.configuration[j]) < 1);
  }

  RetreatOutcome retreat(double rounding, Supplier<RetreatOutcome> follow) {
    return retreats.computeIfAbsent(rounding, unused -> follow.get());
  }
}
