package org.cellplan.internal.cycle;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.geometry.Vectors;
import org.cellplan.internal.path.ArmSpace;
import org.cellplan.internal.path.PathOutcome;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.task.Seeds;

/**
 * The posture in which a built-in Ned rests and calibrates, and whether a layout leaves room for
 * it. Each thread needs its own.
 */
public final class RestPosture {
  /** Configurations that are tried on each straight stretch of a way out. */
  private static final int SAMPLES = 12;

  private final Workspace workspace;
  private final CollisionChecker checker;
  private final FirstLinkSweep firstLink;
  private final long firstLinkTests;
  private final double[] configuration =
      RobotModels.NED_REST.stream().mapToDouble(angle -> angle).toArray();

  private RestPosture(Workspace workspace) {
    this.workspace = workspace;
    checker = workspace.newChecker();
    firstLink = new FirstLinkSweep(workspace.robot(), checker.clearance().toScene());
    firstLinkTests = checker.sceneTests() & ~checker.testsFrom(2);
  }

  /** Empty for any other arm. */
  public static Optional<RestPosture> of(Workspace workspace) {
    return workspace.cell().setup().isBuiltInNed()
        ? Optional.of(new RestPosture(workspace))
        : Optional.empty();
  }

  public double[] configuration() {
    return configuration.clone();
  }

  /**
   * Metres by which the resting arm lacks room among the components of a layout, or its first link
   * does as it turns to where the cycle starts, if the layout has that station.
   */
  public double shortfall(Layout layout) {
    Scene scene = Scene.of(workspace.robot(), layout);
    checker.setScene(scene);
    WorkProcess process = workspace.cell().process();
    Slot start = process.stop(process.size() - 1).slot();
    return checker.roughShortfall(configuration)
        + (layout.has(start.station())
            ? turnShortfall(layout.baseFrom(start.station()).apply(start.position()), scene)
            : 0);
  }

  private double turnShortfall(Vec3 towards, Scene scene) {
    double turn = Angles.atan2(towards.y(), towards.x());
    double depth = 0;
    for (int i = 0; i < scene.size(); i++) {
      depth = Math.max(depth, firstLink.clash(scene.block(i), configuration[0], turn));
    }
    // The sweep sees only the box round each solid, so the arm's own shape has the last word.
    for (int i = 1; depth > 0 && i <= 8 * SAMPLES; i++) {
      double[] turned = configuration.clone();
      turned[0] = Scalars.lerp(configuration[0], turn, i / (8.0 * SAMPLES));
      if (!checker.passes(turned, firstLinkTests, 0)) {
        return depth;
      }
    }
    return 0;
  }

  /**
   * The same for the best of some plain ways from rest to a configuration: straight there, turning
   * first, unfolding first, and by way of the neutral configuration. It steers a search, and {@link
   * #isFree} may find a way where this does not.
   */
  public double shortfallTo(double[] start, Scene scene) {
    checker.setScene(scene);
    double[] neutral = workspace.robot().perJoint(Joint::neutral);
    double least = Double.POSITIVE_INFINITY;
    for (double[] shape : List.of(configuration, start, neutral)) {
      double[] before = shape.clone();
      double[] after = shape.clone();
      before[0] = configuration[0];
      after[0] = start[0];
      least = shortfallAlong(List.of(configuration, before, after, start), least);
    }
    return shortfallAlong(List.of(configuration, start), least);
  }

  /** The worst on a path, but no more than {@code enough}. */
  private double shortfallAlong(List<double[]> path, double enough) {

    double worst = 0;
    for (int i = 0; i < SAMPLES * (path.size() - 1) && worst < enough; i++) {
      double[] between =
          Vectors.between(
              path.get(i / SAMPLES), path.get(i / SAMPLES + 1), (double) (i % SAMPLES) / SAMPLES);
      worst = Math.max(worst, checker.roughShortfall(between));
    }
    return Math.min(worst, enough);
  }

  /**
   * The height above the base below which a component cannot be in its way, unless it stands
   * against the first link.
   */
  public double lowest() {
    Robot robot = workspace.robot();
    Kinematics kinematics = new Kinematics(robot);
    kinematics.setConfiguration(configuration);
    return robot.bodies().stream()
            .filter(body -> body.frame() > 1)
            .flatMapToDouble(
                body ->
                    body.spheres().stream()
                        .mapToDouble(
                            sphere ->
                                kinematics.baseFromFrame(body.frame()).apply(sphere.centre()).z()
                                    - sphere.radius()))
            .min()
            .orElseThrow()
        - checker.clearance().toScene();
  }

  /**
   * Whether the arm has room to rest among the waiting parts too, and a way from there to where a
   * cycle starts.
   */
  public boolean isFree(Layout layout, CycleOutcome.Planned cycle, long seed) {
    checker.setScene(
        new CycleScene(workspace.cell(), layout, stop -> cycle.retreats().get(stop).configuration())
            .scene());
    double[] start = cycle.retreats().get(cycle.retreats().size() - 1).exit();
    ArmSpace space = new ArmSpace(checker);
    return IntStream.range(0, 2)
        .anyMatch(
            attempt ->
                RrtStar.DEFAULT.plan(space, configuration, start, Seeds.split(seed, attempt))
                    instanceof PathOutcome.Found);
  }
}
