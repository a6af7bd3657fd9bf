package org.cellplan.internal.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.NumericReach;
import org.cellplan.internal.reach.ToolTarget;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.timing.ViaEstimate;

/**
 * The ways in which the arm can stand at one work point whose station has one pose, solved roughly.
 * It depends on that pose alone, so it is kept while other things move.
 */
final class PointReach {
  /** Metres of miss for a radian beyond a joint's range, as a share of the arm's length. */
  private static final double PER_RADIAN = 0.1;

  /** Metres within which an outer end is solved for choosing among folds. */
  private static final double ROUGH = 3e-3;

  /** One fold of the arm, followed from slot to slot when asked. */
  private final class Branch {
    final int roll;
    final Map<Integer, ViaEstimate> slots = new HashMap<>();

    /** At the middle slot, and at the outer end of its way out. */
    final double[] lead;

    final double[] exit;
    final double miss;

    /** Only the folds that get chosen are followed along their ways out. */
    Branch(int roll, double[] lead, double miss) {
      this.roll = roll;
      this.lead = lead;
      exit = lead.clone();
      Transform pose = pose(middle, roll);
      double beyond =
          via.isEmpty() || miss > 0
              ? 0
              : solver.descend(
                  pose.withOrigin(pose.origin().plus(via.get(via.size() - 1))),
                  true,
                  exit,
                  12,
                  ROUGH);
      this.miss = miss + (beyond < ROUGH ? 0 : beyond);
    }

    ViaEstimate at(Slot slot) {
      return slots.computeIfAbsent(
          slot.index(),
          unused -> new ViaEstimate(robot, solver, pose(slot, roll), via, speed, lead));
    }
  }

  /** A branch with a roll of the tool and a winding of each joint. */
  final class Option {
    private final Branch branch;

    /** What is added to each of the branch's configurations. */
    private final double[] shift;

    final int roll;

    /** The outer end of the middle slot's way out. */
    final double[] exit;

    /**
     * Metres by which the middle slot is out of reach, or the arm is into itself or the floor
     * there.
     */
    final double miss;

    /** Seconds in and out, by the joints' limits alone. */
    final double time;

    /**
     * The stops, each with a roll at the pick, that {@link StopClashes} found clear of the
     * station's own solids.
     */
    final Set<Integer> ownClear = new HashSet<>(4);

    private final Map<Integer, Double> misses = new HashMap<>(4);

    private Option(Branch branch, int roll, double[] shift, double clash) {
      this.branch = branch;
      this.roll = roll;
      this.shift = shift;
      exit = shifted(branch.exit);
      miss = branch.miss + beyondRanges(List.of(branch.lead, branch.exit)) + clash;
      time = plannable ? Math.sqrt(2) * robot.restToRestTime(branch.lead, branch.exit) : 0;
    }

    ViaEstimate at(Slot slot) {
      return branch.at(slot);
    }

    double[] shifted(double[] configuration) {
      double[] moved = configuration.clone();
      for (int j = 0; j < moved.length; j++) {
        moved[j] += shift[j];
      }
      return moved;
    }

    double missAt(Slot slot) {
      return misses.computeIfAbsent(
          slot.index(),
          unused -> branch.at(slot).miss() + beyondRanges(branch.at(slot).configurations()));
    }

    private double beyondRanges(List<double[]> configurations) {
      double beyond = 0;
      for (double[] configuration : configurations) {
        for (int j = 0; j < shift.length; j++) {
          beyond = Math.max(beyond, robot.joint(j).excess(configuration[j] + shift[j]));
        }
      }
      return perRadian * beyond;
    }

    /** Whether the two put every link in the same place. */
    boolean looksLike(Option other) {
      return branch == other.branch && roll == other.roll;
    }
  }

  final Transform baseFromStation;
  final double baseHeight;
  final List<Option> options;

  private final Robot robot;
  private final NumericReach numeric;
  private final InverseKinematics solver;
  private final Slot middle;
  private final List<Vec3> via;
  private final double speed;
  private final double perRadian;
  private final boolean plannable;

  /** {@code middle} is the slot that stands for the point. {@code bare} holds the floor alone. */
  PointReach(
      Workspace workspace,
      InverseKinematics solver,
      Slot middle,
      Transform baseFromStation,
      double baseHeight,
      CollisionChecker bare) {
    this.solver = solver;
    this.middle = middle;
    this.baseFromStation = baseFromStation;
    this.baseHeight = baseHeight;
    robot = workspace.robot();
    numeric = workspace.numeric();
    via = new ToolTarget(middle, baseFromStation).via();
    speed = Math.min(middle.point().speed(), workspace.cell().setup().toolSpeed());
    perRadian = PER_RADIAN * robot.length();
    plannable = robot.isPlannable();
    Vec3 centre = robot.lastFromTool().origin();
    boolean rollsInPlace = robot.hasToolRoll() && Scalars.length(centre.x(), centre.y()) < 1e-3;
    int[] rolls = CycleSample.rolls(middle.point());
    List<Option> all = new ArrayList<>();
    List<Fold> folds = new ArrayList<>();
    for (int roll : rollsInPlace ? new int[1] : rolls) {
      addFolds(roll, folds);
    }
    List<Fold> free = folds.stream().filter(fold -> bare.isFree(fold.lead)).toList();
    for (Fold fold : free.isEmpty() ? folds : free) {
      Branch branch = new Branch(fold.roll, fold.lead, fold.miss);
      double clash = free.isEmpty() ? bare.roughShortfall(branch.lead) : 0;
      for (int roll : rollsInPlace ? rolls : new int[] {branch.roll}) {
        addWindings(branch, roll, clash, all);
      }
    }
    if (rollsInPlace && all.stream().allMatch(option -> option.miss > 0)) {
      folds.stream()
          .filter(fold -> fold.miss == 0 && !bare.isFree(fold.lead))
          .forEach(fold -> addFreeRolls(fold, rolls, bare, all));
    }
    double least = all.stream().mapToDouble(option -> option.miss).min().orElseThrow();
    options = all.stream().filter(option -> option.miss <= least).toList();
  }

  @SuppressWarnings("ArrayRecordComponent") // Folds are never compared.
  private record Fold(int roll, double[] lead, double miss) {}

  private void addFolds(int roll, List<Fold> folds) {
    Transform pose = pose(middle, roll);
    int first = folds.size();
    double[] nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (double[] seed : numeric.seeds(pose, solver)) {
      if (robot.hasToolRoll()) {
        Vec3 jaws = solver.kinematics().toolAt(seed).xAxis();
        seed[seed.length - 1] -=
            rollSign() * Angles.atan2(jaws.dot(pose.yAxis()), jaws.dot(pose.xAxis()));
      }
      double miss = solver.descend(pose, true, seed, 12, ViaEstimate.REACHED);
      if (miss < 2 * ViaEstimate.REACHED
          && folds.stream().skip(first).noneMatch(known -> isSame(known.lead, seed))) {
        folds.add(new Fold(roll, seed, 0));
      }
      nearest = miss < least ? seed : nearest;
      least = Math.min(least, miss);
    }
    if (folds.size() == first) {
      folds.add(new Fold(roll, Objects.requireNonNull(nearest), least));
    }
  }

  /** A lopsided hand that meets the arm in one roll may clear it in another. */
  private void addFreeRolls(Fold fold, int[] rolls, CollisionChecker bare, List<Option> all) {
    Branch branch = new Branch(fold.roll, fold.lead, fold.miss);
    List<Option> rolled = new ArrayList<>();
    for (int roll : rolls) {
      addWindings(branch, roll, 0, rolled);
    }
    rolled.stream()
        .filter(option -> option.miss == 0 && bare.isFree(option.shifted(fold.lead)))
        .forEach(all::add);
  }

  /**
   * The first joint takes each winding that is in its range; the others take the one nearest to
   * neutral.
   */
  private void addWindings(Branch branch, int roll, double clash, List<Option> all) {
    double[] shift = new double[robot.jointCount()];
    shift[shift.length - 1] = rollSign() * (roll - branch.roll) * Math.PI / 2;
    for (int j = 0; j < shift.length; j++) {
      double angle = (branch.lead[j] + branch.exit[j]) / 2;
      shift[j] = robot.joint(j).windingNear(angle + shift[j], robot.joint(j).neutral()) - angle;
    }
    all.add(new Option(branch, roll, shift, clash));
    for (int turns = -1; turns <= 1 && !robot.joint(0).slides(); turns += 2) {
      if (robot.joint(0).excess(branch.lead[0] + shift[0] + turns * Angles.TURN) == 0) {
        double[] wound = shift.clone();
        wound[0] += turns * Angles.TURN;
        all.add(new Option(branch, roll, wound, clash));
      }
    }
  }

  /** An arm that cannot turn its jaws holds a free one as the point's bearing has it. */
  private Transform pose(Slot slot, int roll) {
    Transform pose = baseFromStation.compose(CycleSample.tool(slot, roll));
    if (robot.hasToolRoll() || numeric.jawsMakeBranches() || slot.point().jaws() != null) {
      return pose;
    }
    double[] free = numeric.seeds(pose, solver).get(0);
    solver.descend(pose, false, free, 12, ViaEstimate.REACHED);
    return Transform.aiming(pose.zAxis(), solver.kinematics().toolAt(free).xAxis())
        .withOrigin(pose.origin());
  }

  private double rollSign() {
    return Math.signum(robot.lastFromTool().zAxis().z());
  }

  private boolean isSame(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (Math.abs(robot.joint(j).wrap(a[j] - b[j])) > 0.05) {
        return false;
      }
    }
    return true;
  }
}
