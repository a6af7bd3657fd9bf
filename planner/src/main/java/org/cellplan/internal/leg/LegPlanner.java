package org.cellplan.internal.leg;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.TrajectorySamples;
import org.cellplan.internal.path.ArmSpace;
import org.cellplan.internal.path.PathOutcome;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.Paths;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.Leg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/**
 * Plans the middle of a leg in the scene, and the situation, that its checker holds: the direct
 * motion where that is free, and otherwise a planner's path made to flow. Each thread needs its
 * own.
 */
public final class LegPlanner {
  /** Seconds between the points at which torques are first looked at. */
  private static final double TORQUE_STEP = 0.15;

  // A path only shows the way round, since its motion is shaped afresh.
  private static final int PATH_SHORTCUTS = 20;
  private static final int SHORTCUTS_BEFORE_RESHAPING = 10;

  /**
   * A like leg's way round is taken with no more tries if it costs at most this share of the leg
   * more than it did there.
   */
  private static final double AS_GOOD = 0.02;

  /**
   * @param time about what it takes within the tool's speed limit
   * @param form null if shortcuts alone made it
   * @param finished whether a polish has nothing to add
   */
  private record Try(Leg leg, double time, Reshaper.@Nullable Form form, boolean finished) {
    Try asFinished() {
      return new Try(leg, time, form, true);
    }
  }

  private final PathPlanner planner;
  private final ArmSpace space;
  private final MotionChecker motions;
  private final TrialChecker trials;
  private final PointToPoint pointToPoint;
  private final Shortcutter shortcutter;
  private final Reshaper reshaper;
  private final CollisionChecker checker;
  private final ToolSpeedLimiter limiter;

  /** {@code toolSpeed} may be infinite. */
  public LegPlanner(CollisionChecker checker, PathPlanner planner, double toolSpeed) {
    this.checker = checker;
    this.planner = planner;
    Robot robot = checker.robot();
    space = new ArmSpace(checker);
    motions = new MotionChecker(checker);
    trials = new TrialChecker(checker);
    pointToPoint = new PointToPoint(robot);
    shortcutter = new Shortcutter(robot, trials);
    reshaper = new Reshaper(robot, trials);
    limiter = new ToolSpeedLimiter(checker, trials, toolSpeed);
  }

  /** The leg with nothing in the way. */
  public FreeLeg free(Retreat from, Retreat to) {
    return new FreeLeg(pointToPoint, from, to);
  }

  /** The leg between two retreats that are known to be free, if one is found. */
  public Optional<PlannedLeg> plan(Retreat from, Retreat to, PlanningBudget budget, long seed) {
    return plan(from, to, budget, seed, new Precedents(false));
  }

  /**
   * The same, trying first the way round that a like leg took. A detour is added to the precedents.
   */
  public Optional<PlannedLeg> plan(
      Retreat from, Retreat to, PlanningBudget budget, long seed, Precedents precedents) {
    Leg direct = free(from, to).leg();
    return motions.isFree(direct.across())
        ? withinTorques(limiter.limit(PlannedLeg.of(direct, false, 0), budget))
        : detour(direct, budget, seed, random -> path(from.exit(), to.exit(), random), precedents);
  }

  /** The planner's path between two configurations, pulled tight. */
  public Optional<List<double[]>> path(double[] start, double[] goal, SplittableRandom random) {
    return path(planner, start, goal, random);
  }

  /** The same for a move that must be solved, with the planner's restarts. */
  public Optional<List<double[]>> persistentPath(
      double[] start, double[] goal, SplittableRandom random) {
    Optional<List<double[]>> path = path(start, goal, random);
    for (PathPlanner restart : planner.restarts()) {
      path = path.or(() -> path(restart, start, goal, random));
    }
    return path;
  }

  private Optional<List<double[]>> path(
      PathPlanner asked, double[] start, double[] goal, SplittableRandom random) {
    return asked.plan(space, start, goal, random.nextLong()) instanceof PathOutcome.Found found
        ? Optional.of(Paths.shorten(space, found.waypoints(), PATH_SHORTCUTS, random))
        : Optional.empty();
  }

  /**
   * The quickest of some tries at replacing a blocked direct leg, each along a path from {@code
   * paths}.
   */
  public Optional<PlannedLeg> detour(
      Leg direct,
      PlanningBudget budget,
      long seed,
      Function<SplittableRandom, Optional<List<double[]>>> paths) {
    return detour(direct, budget, seed, paths, new Precedents(false));
  }

  private Optional<PlannedLeg> detour(
      Leg direct,
      PlanningBudget budget,
      long seed,
      Function<SplittableRandom, Optional<List<double[]>>> paths,
      Precedents precedents) {
    double floor = limiter.roughDuration(PlannedLeg.of(direct, false, 0));
    Payload payload = checker.situation().payload();
    Part part = payload == null ? null : payload.part();
    // Where the tool's speed holds the leg back, the joints need not be at their quickest.
    double enough = (1 + budget.enough()) * (direct.duration() + floor) / 2;
    SplittableRandom own = new SplittableRandom(seed);
    trials.begin(budget);
    Precedents.Precedent like = precedents.like(direct, part, budget).orElse(null);
    Try best =
        like == null
            ? null
            : reshaper
                .adapt(like.form(), direct, enough, budget.reshapes(), own)
                .flatMap(found -> tried(found.leg(), found.form()))
                .orElse(null);
    boolean asGood =
        best != null
            && like != null
            && precedents.serves(like, budget)
            && best.time() - floor < like.delay() + AS_GOOD * floor;
    for (int attempt = 0;
        attempt < budget.tries() && !asGood && (best == null || best.leg().duration() > enough);
        attempt++) {
      SplittableRandom random = new SplittableRandom(Seeds.split(seed, attempt));
      Try next =
          paths
              .apply(random)
              .flatMap(path -> along(path, direct, enough, budget, random))
              .orElse(null);
      boolean agreed =
          best != null
              && next != null
              && Math.abs(next.time() / best.time() - 1) < budget.agreement();
      if (next != null && (best == null || next.time() < best.time())) {
        best = next;
      }
      if (agreed || (best == null && attempt + 1 >= budget.failures())) {
        break;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    best = best.finished() ? best : polished(best, direct, enough, budget, own);
    // The search for the direct leg's blend speeds can miss by a hair, which a detour must not
    // profit from.
    PlannedLeg found =
        PlannedLeg.of(best.leg(), true, Scalars.positivePart(best.time() - floor))
            .stretched(Math.max(1, (1 + 1e-12) * direct.duration() / best.leg().duration()));
    Reshaper.Form form = best.form();
    if (form != null) {
      precedents.add(new Precedents.Precedent(direct, part, form, found.delay(), budget));
    }
    return withinTorques(limiter.limit(found, budget));
  }

  /** The flowing leg that a free path leads to, unless gravity overloads a joint on it. */
  private Optional<Try> along(
      List<double[]> path,
      Leg direct,
      double enough,
      PlanningBudget budget,
      SplittableRandom random) {
    Leg stopping = shortcutter.stopping(direct.from(), path, direct.to());
    Optional<Try> undelayed =
        reshaper
            .withoutDelay(stopping, direct, enough, random)
            .flatMap(found -> tried(found.leg(), found.form()));
    if (undelayed.isPresent()) {
      return undelayed.map(Try::asFinished);
    }
    Leg leg = shortcutter.shorten(stopping, SHORTCUTS_BEFORE_RESHAPING, random);
    return reshaper
        .reshape(leg, direct, enough, budget.reshapes(), random)
        .filter(found -> found.leg().duration() < leg.duration())
        .flatMap(found -> tried(found.leg(), found.form()))
        .or(() -> tried(shortcutter.shorten(leg, 2 * budget.shortcuts(), random), null));
  }

  private Try polished(
      Try rough, Leg direct, double enough, PlanningBudget budget, SplittableRandom random) {
    Reshaper.Form form = rough.form();
    Reshaper.Reshaped reshaped =
        form != null
            ? reshaper.polish(
                new Reshaper.Reshaped(rough.leg(), form), direct, enough, budget.polishes(), random)
            : reshaper
                .reshape(rough.leg(), direct, enough, budget.polishes(), random)
                .filter(found -> found.leg().duration() < rough.leg().duration())
                .orElse(null);
    Leg leg = reshaped == null ? rough.leg() : reshaped.leg();
    int shortcuts = leg.duration() <= enough ? 0 : budget.shortcuts() * (reshaped == null ? 8 : 1);
    return tried(
            shortcutter.shorten(leg, shortcuts, random), reshaped == null ? null : reshaped.form())
        .filter(next -> next.time() <= rough.time() + 1e-3)
        .orElse(rough);
  }

  private Optional<Try> tried(Leg leg, Reshaper.@Nullable Form form) {
    return withinTorques(PlannedLeg.of(leg, true, 0))
        .map(found -> new Try(leg, limiter.roughDuration(found), form, false));
  }

  private Optional<PlannedLeg> withinTorques(PlannedLeg leg) {
    double stretch =
        new TorqueGuard(Payload.addedTo(checker.robot(), checker.situation().payload()))
            .stretch(TrajectorySamples.of(leg.motion(), TORQUE_STEP));
    return Double.isFinite(stretch) ? Optional.of(leg.stretched(stretch)) : Optional.empty();
  }
}
