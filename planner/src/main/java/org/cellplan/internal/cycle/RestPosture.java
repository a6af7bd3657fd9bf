package org.cellplan.internal.cycle;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.path.ArmSpace;
import org.cellplan.internal.path.PathOutcome;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.task.Seeds;

/**
 * The posture in which a built-in Ned rests and calibrates, and whether a layout leaves room for
 * it. Each thread needs its own.
 */
public final class RestPosture {
  private final Workspace workspace;
  private final CollisionChecker checker;
  private final double[] configuration =
      RobotModels.NED_REST.stream().mapToDouble(angle -> angle).toArray();

  private RestPosture(Workspace workspace) {
    this.workspace = workspace;
    checker = workspace.newChecker();
  }

  /** Empty for any other arm. */
  public static Optional<RestPosture> of(Workspace workspace) {
    return workspace.cell().setup().isBuiltInNed()
        ? Optional.of(new RestPosture(workspace))
        : Optional.empty();
  }

  /** Metres by which the resting arm lacks room among the components of a layout. */
  public double shortfall(Layout layout) {
    checker.setScene(Scene.of(workspace.robot(), layout));
    return checker.roughShortfall(configuration);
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
