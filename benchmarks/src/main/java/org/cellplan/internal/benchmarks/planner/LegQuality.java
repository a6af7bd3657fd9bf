package org.cellplan.internal.benchmarks.planner;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.cycle.IkSolutionFinder;
import org.cellplan.internal.cycle.ViaChecker;
import org.cellplan.internal.cycle.ViaOutcome;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.moves.JointMove;
import org.cellplan.internal.path.RrtStar;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.FreeLeg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.Retreat;

/**
 * How fast a Ned's legs are: free ones against the best known, and blocked ones from seed to seed.
 */
public final class LegQuality {
  private static final int SEEDS = 10;

  /** The Ned with its tool down, 200 mm out and 30 mm up. */
  private static final double[] WORKING_CONFIGURATION = {0, -0.379284, -0.904129, 0, -0.287383, 0};

  /** Between work points 30 mm up, with a 40 mm approach. Radii are millimetres. */
  private record KnownLeg(int fromRadius, int toRadius, double turn, double seconds) {}

  private static final List<KnownLeg> BEST_KNOWN =
      List.of(
          new KnownLeg(170, 170, 0.4, 2.016),
          new KnownLeg(170, 250, 0.2, 2.092),
          new KnownLeg(200, 300, 0, 2.127),
          new KnownLeg(300, 300, 0.3, 1.594),
          new KnownLeg(200, 350, 1.5, 2.568),
          new KnownLeg(400, 150, 3.0, 3.338));

  private LegQuality() {}

  public static void printFreeLegs(Workspace workspace, PrintStream out) {
    Robot robot = workspace.robot();
    out.println("\n### Free legs");
    BenchmarkTables.header(
        out,
        "From radius, mm",
        "To radius, mm",
        "Turn, rad",
        "Best known, s",
        "Ours, s",
        "Difference");
    double worst = 0;
    for (KnownLeg known : BEST_KNOWN) {
      double seconds =
          new FreeLeg(
                  new PointToPoint(robot),
                  retreatAt(robot, known.fromRadius(), -known.turn() / 2),
                  retreatAt(robot, known.toRadius(), known.turn() / 2))
              .duration();
      double percent = 100 * (seconds / known.seconds() - 1);
      worst = Math.max(worst, Math.abs(percent));
      out.printf(
          "| %d | %d | %.1f | %.3f | %.3f | %+.2f%% |%n",
          known.fromRadius(), known.toRadius(), known.turn(), known.seconds(), seconds, percent);
    }
    BenchmarkTables.figures(out);
    BenchmarkTables.figure(out, "Slower than the best known", "%.2f%% at worst".formatted(worst));
  }

  /** The retreat from a work point 30 mm up. */
  static Retreat retreatAt(Robot robot, int radiusMm, double turn) {
    InverseKinematics solver = new InverseKinematics(robot);
    double[] configuration =
        solver
            .pointingDown(new Vec3(radiusMm / 1e3, 0, 0.03), WORKING_CONFIGURATION.clone())
            .orElseThrow();
    configuration[0] = turn;
    return Retreat.upwards(robot, solver, configuration, 0.04).orElseThrow();
  }

  /**
   * Plans the legs to the fixed boxes, and {@code count} between the ends of moves, as {@code
   * verify} does.
   */
  public static void printSeedAgreement(
      Workspace workspace, List<JointMove> moves, int count, PrintStream out) {
    CollisionChecker checker = workspace.newChecker();
    checker.setScene(Scene.onBench(workspace.cell().fixtures()));
    LegPlanner legs = new LegPlanner(checker, RrtStar.DEFAULT, Double.POSITIVE_INFINITY);
    out.println("\n### Blocked legs, " + SEEDS + " seeds each");
    BenchmarkTables.header(
        out, "Leg", "With nothing in the way, s", "Fastest, s", "Slowest, s", "Spread");
    List<Double> spreads = new ArrayList<>();
    double leastRatio = Double.POSITIVE_INFINITY;
    for (NamedLeg leg : blockedLegs(workspace, checker, moves, count)) {
      double[] times =
          IntStream.rangeClosed(1, SEEDS)
              .mapToDouble(
                  seed ->
                      legs.plan(leg.from(), leg.to(), PlanningBudget.FINAL, seed)
                          .map(PlannedLeg::duration)
                          .orElse(Double.POSITIVE_INFINITY))
              .sorted()
              .toArray();
      double free = legs.free(leg.from(), leg.to()).duration();
      double spread = 100 * (times[SEEDS - 1] / times[0] - 1);
      spreads.add(spread);
      leastRatio = Math.min(leastRatio, times[0] / free);
      out.printf(
          "| %s | %.3f | %.3f | %.3f | %.2f%% |%n",
          leg.name(), free, times[0], times[SEEDS - 1], spread);
    }
    long agreeing = spreads.stream().filter(spread -> spread <= 3).count();
    BenchmarkTables.figures(out);
    BenchmarkTables.figure(
        out,
        "Ten seeds agree within 3%",
        "on %d of %d legs; %.2f%% at worst"
            .formatted(agreeing, spreads.size(), Collections.max(spreads)));
    BenchmarkTables.figure(
        out,
        "Against the same leg with nothing in the way",
        "at least %.4f times as long".formatted(leastRatio));
  }

  private record NamedLeg(String name, Retreat from, Retreat to) {}

  private static List<NamedLeg> blockedLegs(
      Workspace workspace, CollisionChecker checker, List<JointMove> moves, int count) {
    Cell cell = workspace.cell();
    Robot robot = workspace.robot();
    MotionChecker motions = new MotionChecker(checker);
    Predicate<NamedLeg> blocked =
        leg ->
            !motions.isFree(
                new FreeLeg(new PointToPoint(robot), leg.from(), leg.to()).leg().across());
    IkSolutionFinder solutions = new IkSolutionFinder(workspace);
    ViaChecker vias = new ViaChecker(workspace, solutions, checker);
    Function<Slot, Retreat> retreatOf =
        slot ->
            solutions.at(ToolTarget.in(Layout.fixed(cell), slot)).stream()
                .flatMap(
                    solution ->
                        vias.check(solution, Situation.EMPTY) instanceof ViaOutcome.Clear clear
                            ? Stream.of(clear.retreat())
                            : Stream.empty())
                .findFirst()
                .orElseThrow();
    Slot hub = cell.process().stop(1).slot();
    List<NamedLeg> legs =
        new ArrayList<>(
            cell.process().slots().stream()
                .filter(slot -> slot.station().isFixed() && !slot.equals(hub))
                .map(
                    slot ->
                        new NamedLeg(
                            hub.name() + " to " + slot.name(),
                            retreatOf.apply(hub),
                            retreatOf.apply(slot)))
                .filter(blocked)
                .toList());
    InverseKinematics solver = new InverseKinematics(robot);
    int wanted = legs.size() + count;
    for (int i = 0; legs.size() < wanted; i++) {
      Retreat from =
          Retreat.upwards(robot, solver, moves.get(i).from(), cell.approach()).orElse(null);
      Retreat to = Retreat.upwards(robot, solver, moves.get(i).to(), cell.approach()).orElse(null);
      if (from != null
          && to != null
          && motions.isFree(from.motion(0))
          && motions.isFree(to.motion(0))) {
        Stream.of(new NamedLeg("move " + (i + 1), from, to)).filter(blocked).forEach(legs::add);
      }
    }
    return legs;
  }
}
