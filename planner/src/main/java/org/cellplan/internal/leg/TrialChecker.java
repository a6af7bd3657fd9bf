package org.cellplan.internal.leg;

import java.util.Arrays;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.Motion;

/**
 * Checks trial motions that mostly fail, and mostly where and how the last ones did, by looking
 * there first.
 */
final class TrialChecker {
  /** The evenly spread times at which {@link #seemsFree} looks, beside the trouble spots. */
  private static final int GLANCES = 10;

  /** Metres that a glance asks for beyond the clearance, for the moments between glances. */
  private static final double SPARE = 4e-4;

  private final CollisionChecker configurations;
  private final double[] configuration;
  private final double[] speeds;
  private MotionChecker motions;

  /** Shares of the duration at which trials failed, the latest first. */
  private final double[] troubleSpots = new double[5];

  /** The tests that some trial has failed. Glances make no others. */
  private long suspects;

  /** Moves the glances on from trial to trial, so that a search cannot learn where they fall. */
  private double phase;

  TrialChecker(CollisionChecker checker) {
    configurations = checker;
    motions = new MotionChecker(checker);
    configuration = new double[checker.robot().jointCount()];
    speeds = configuration.clone();
  }

  /** Starts afresh, so that no leg's result depends on the legs before it. */
  void begin(PlanningBudget budget) {
    motions = new MotionChecker(configurations, budget.grain());
    Arrays.setAll(troubleSpots, i -> (i + 0.5) / troubleSpots.length);
    suspects = 0;
    phase = 0;
  }

  /** A proof. */
  boolean isFree(Motion motion) {
    if (!passesTroubleSpots(motion, 0)) {
      return false;
    }
    double blocked = motions.blockedAt(motion);
    if (blocked > 0) {
      suspects |= configurations.lastHit();
      remember(blocked / motion.duration(), troubleSpots.length - 1);
    }
    return blocked == MotionChecker.FREE;
  }

  /** No proof, but a tenth of the work. */
  boolean seemsFree(Motion motion) {
    if (!passesTroubleSpots(motion, SPARE)) {
      return false;
    }
    phase = (phase + 0.618034) % 1;
    // Grazes that the last proofs found may have moved a little.
    for (int i = -2; i < GLANCES; i++) {
      double share =
          i < 0
              ? Scalars.clamp(troubleSpots[-1 - i] + 0.06 * (phase - 0.5), 0, 1)
              : (i + phase) / GLANCES;
      if (!passes(motion, share, SPARE)) {
        remember(share, troubleSpots.length - 1);
        return false;
      }
    }
    return true;
  }

  private boolean passesTroubleSpots(Motion motion, double spare) {
    for (int i = 0; i < troubleSpots.length; i++) {
      if (!passes(motion, troubleSpots[i], spare)) {
        remember(troubleSpots[i], i);
        return false;
      }
    }
    return motion.jointOutOfRange(configurations.robot()) < 0;
  }

  /** The ends are given, and may have nothing to spare. */
  private boolean passes(Motion motion, double share, double spare) {
    if (suspects == 0) {
      return true;
    }
    motion.sample(share * motion.duration(), configuration, speeds);
    return configurations.passes(
        configuration,
        suspects,
        spare * Scalars.clamp(10 * Math.min(share, 1 - share) - 0.2, 0, 1));
  }

  private void remember(double share, int replaced) {
    System.arraycopy(troubleSpots, 0, troubleSpots, 1, replaced);
    troubleSpots[0] = share;
  }
}
