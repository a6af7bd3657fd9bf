package org.cellplan.internal.features;

import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.estimate.LegEstimate;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;

/**
 * Measures the {@link Obstruction} features of any leg but the clash, by standing the arm at a few
 * points of the joints' straight line between its two ways in and out. Each thread needs its own.
 */
public final class LineFeatures {
  /** Radians of the busiest joint between two points. */
  private static final double STEP = 0.3;

  private static final int FEWEST = 2;
  private static final int MOST = 9;

  private final CollisionChecker checker;
  private final Kinematics kinematics;

  public LineFeatures(Workspace workspace) {
    checker = workspace.newChecker();
    kinematics = new Kinematics(workspace.robot());
  }

  /** A new array. */
  public double[] measure(LegEstimate leg, Scene scene) {
    double[] features = new double[Obstruction.LINE_COUNT];
    Payload payload = leg.across().payload();
    Obstruction.LOADED.set(features, payload == null ? 0 : 1);
    Obstruction.LONG_VIA.set(features, Math.max(leg.out(), leg.in()));
    Obstruction.SHORT_VIA.set(features, Math.min(leg.out(), leg.in()));
    Obstruction.JOINTS.set(features, leg.joints());
    Obstruction.ARC.set(features, leg.arc());
    Obstruction.CHORD.set(features, leg.chord());
    double widest = 0;
    for (int j = 0; j < leg.toExit().length - 1; j++) {
      widest = Math.max(widest, Math.abs(leg.toExit()[j] - leg.fromExit()[j]));
    }
    int points = (int) Scalars.clamp(Math.ceil(widest / STEP), FEWEST, MOST);
    checker.setScene(scene);
    checker.setSituation(leg.across());
    for (int point = 0; point < points; point++) {
      double share = (point + 0.5) / points;
      double[] configuration = Vectors.between(leg.fromExit(), leg.toExit(), share);
      double depth = checker.roughShortfall(configuration);
      if (depth == 0) {
        continue;
      }
      Obstruction.BLOCKED.set(features, Obstruction.BLOCKED.in(features) + 1.0 / points);
      if (payload != null) {
        kinematics.setConfiguration(configuration);
        Obstruction.TILT.raise(
            features, payload.up(kinematics).angleTo(Vec3.Z) - payload.part().maxTilt());
      }

      if (depth > Obstruction.DEPTH.in(features)) {
        Obstruction.DEPTH.set(features, depth);
        Obstruction.MIDWAY.set(features, 1 - Math.abs(2 * share - 1));
      }
    }
    return features;
  }
}
