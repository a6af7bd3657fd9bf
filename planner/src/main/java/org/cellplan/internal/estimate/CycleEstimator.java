package org.cellplan.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.cycle.BusySchedule;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.InverseKinematics;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Works out, in a fraction of a millisecond, about how the arm would go through its cycle in a
 * layout: it chooses a fold for each step, looks for clashes at a few poses of each way in and out,
 * and times the legs as if nothing else were in the way. Nothing is verified with it. It keeps what
 * it worked out for the last layouts, but its answers depend on the layout alone. Each thread needs
 * its own.
 */
public final class CycleEstimator {
  /** Choices that are looked at before a layout counts as infeasible. */
  private static final int MOST_CHOICES = 5;

  private static final int MOST_EXPLAINED = 120;

  private final Workspace workspace;
  private final Robot robot;
  private final WorkProcess process;
  private final CycleSample sample;
  private final InverseKinematics solver;
  private final StopClashes clashes;
  private final CollisionChecker bare;
  private final LegTimes timer;
  private final BusySchedule busy;

  /** Per step, the first step at the same point, and the slot that stands for that point. */
  private final int[] points;

  private final Slot[] middles;

  /** Per step, the first that is like it in all that its times depend on. */
  private final int[] likes;

  // Per step, what was worked out for a search's present layout and for the last that it tried.
  private final List<Recent<PointReach>> reaches;
  private final List<Recent<StepTimes>> times;

  /**
   * The legs that stand for a cycle.
   *
   * @param violation metres by which stops are out of reach or the arm is into something there
   */
  public record Estimate(List<LegEstimate> legs, double violation) {}

  public CycleEstimator(Workspace workspace) {
    this.workspace = workspace;
    robot = workspace.robot();
    process = workspace.cell().process();
    sample = new CycleSample(workspace.cell());
    solver = new InverseKinematics(robot);
    clashes = new StopClashes(workspace, sample);
    bare = workspace.newChecker();
    timer = new LegTimes(workspace.cell());
    busy = new BusySchedule(process);
    points = firstOfEach(step -> process.stop(step).slot().first());
    likes =
        firstOfEach(
            step ->
                Arrays.asList(
                    points[process.before(step) % sample.steps],
                    points[step],
                    process.stop(step).action(),
                    process.partOn(step)));
    middles =
        IntStream.range(0, sample.steps)
            .mapToObj(step -> middleOf(process.stop(step).slot().first()))
            .toArray(Slot[]::new);
    reaches = Stream.generate(Recent<PointReach>::new).limit(sample.steps).toList();
    times = Stream.generate(Recent<StepTimes>::new).limit(sample.steps).toList();
  }

  /** The scene of a layout, with the parts of the stations that it has. */
  public Scene scene(Layout layout) {
    return Scene.of(robot, layout)
        .with(sample.stocks.stream().filter(stock -> layout.has(stock.station())).toList());
  }

  /** The estimates of one layout, which share their work. */
  public final class Estimates {
    private final List<StepTimes> steps = new ArrayList<>();
    private final FoldChoice choice;
    private int[] states;

    private Estimates(Layout layout) {
      PointReach[] reached = new PointReach[sample.steps];
      for (int step = 0; step < reached.length; step++) {
        reached[step] = points[step] == step ? reach(layout, step) : reached[points[step]];
      }
      for (int step = 0; step < reached.length; step++) {
        steps.add(
            likes[step] == step
                ? times(step, reached[process.before(step) % reached.length], reached[step])
                : steps.get(likes[step]));
      }
      choice = new FoldChoice(steps);
      states = choice.shortest();
    }

    /** With nothing at all round the arm but the floor. Ask for it before {@link #in}. */
    public Estimate bare() {
      return settle(null, Double.POSITIVE_INFINITY);
    }

    public Estimate in(Scene scene) {
      return settle(scene, Double.POSITIVE_INFINITY);
    }

    /**
     * For a search that can use the layout only if it is feasible, and if its folds take at most
     * {@code spare} seconds more in a cycle than those of {@link #bare}. Otherwise its violation is
     * only a token.
     */
    public Estimate ifFeasibleIn(Scene scene, double spare) {
      return settle(scene, spare);
    }

    /**
     * What is wrong at each slot, in words, with the folds that {@link #in} chose. Of a long cycle,
     * only the stops that a search checks are looked at.
     */
    public Map<Slot, String> faultsInWords(Scene scene) {
      PointReach.Option[] options = options(states);
      Map<Slot, String> faults = new LinkedHashMap<>();
      for (int stop :
          process.size() <= MOST_EXPLAINED
              ? IntStream.range(0, process.size()).toArray()
              : sample.stops) {
        Slot slot = process.stop(stop).slot();
        PointReach.Option option = options[stop % options.length];
        if (option.missAt(slot) > 0) {
          faults.putIfAbsent(slot, slot.label() + " is out of reach");
        } else {
          clashes
              .contactAt(stop, option, leg -> rollAtPick(options, leg), scene)
              .ifPresent(
                  contact -> faults.putIfAbsent(slot, "at " + slot.label() + ", " + contact));
        }
      }
      return faults;
    }

    private Estimate settle(@Nullable Scene scene, double spare) {
      int[] tried = states;
      double allowed = choice.cost(states) + spare / process.repeat();
      double least = Double.POSITIVE_INFINITY;
      for (int attempt = 0;
          attempt < MOST_CHOICES && (attempt == 0 || choice.cost(tried) <= allowed);
          attempt++) {
        PointReach.Option[] options = options(tried);
        double[] faults = faults(options, scene, Double.isInfinite(spare));
        double violation = 0;
        boolean news = false;
        for (int step = 0; step < faults.length; step++) {
          violation += faults[step];
          news |=
              faults[step] > 0
                  && options[step].miss == 0
                  && choice.blame(step, options[step], faults[step]);
        }
        if (violation < least) {
          states = tried;
          least = violation;
        }
        if (!news) {
          break;
        }
        tried = choice.shortest();
      }
      PointReach.Option[] options = options(states);
      List<LegEstimate> legs = new ArrayList<>(sample.legs.length);
      for (int leg : sample.legs) {
        int step = leg % states.length;
        legs.add(
            steps
                .get(step)
                .leg(
                    leg,
                    states[process.before(leg) % states.length],
                    states[step],
                    rollAtPick(options, leg)));
      }
      return new Estimate(legs, least);
    }

    private PointReach.Option[] options(int[] chosen) {
      PointReach.Option[] options = new PointReach.Option[chosen.length];
      Arrays.setAll(options, step -> steps.get(step).to.options.get(chosen[step]));
      return options;
    }
  }

  public Estimates of(Layout layout) {
    return new Estimates(layout);
  }

  /**
   * The seconds of the cycle with its dwells and waits, given those of each leg that stands for it.
   */
  public double cycleTime(Estimate estimate, ToDoubleFunction<LegEstimate> time) {
    BusySchedule.LegTimes[] legs = new BusySchedule.LegTimes[estimate.legs().size()];
    for (int i = 0; i < legs.length; i++) {
      LegEstimate leg = estimate.legs().get(i);
      double duration = time.applyAsDouble(leg);
      legs[i] = new BusySchedule.LegTimes(leg.out(), duration - leg.in(), duration);
    }
    return busy.cycleTime(leg -> legs[sample.standIn[leg]]);
  }

  /** Summed over the whole cycle. */
  public double manipulability(Estimate estimate) {
    double[] each =
        estimate.legs().stream()
            .mapToDouble(leg -> solver.kinematics().manipulability(leg.to()))
            .toArray();
    return Arrays.stream(sample.standIn).mapToDouble(position -> each[position]).sum();
  }

  /**
   * One leg of the cycle, between folds that suit it, whatever the other steps need; empty if a
   * stop is out of reach.
   */
  public Optional<LegEstimate> leg(Layout layout, int leg, SplittableRandom random) {
    int step = leg % sample.steps;
    StepTimes edges =
        times(
            step,
            reach(layout, points[process.before(leg) % sample.steps]),
            reach(layout, points[step]));
    int from = random.nextInt(edges.from.options.size());
    int to = Permutations.ranked(edges.costs[from])[0];
    PointReach.Option first = edges.from.options.get(from);
    PointReach.Option second = edges.to.options.get(to);
    return first.miss
                + second.miss
                + first.missAt(process.stop(process.before(leg)).slot())
                + second.missAt(process.stop(leg).slot())
            > 0
        ? Optional.empty()
        : Optional.of(edges.leg(leg, from, to, first.roll));
  }

  /** Metres by which the arm, or its part, is into something at either end of a leg. */
  public double clash(LegEstimate leg, Scene scene) {
    return clashes.of(leg, scene);
  }

  /** Per step, the worst fault of any of its stops that are looked at. */
  private double[] faults(PointReach.Option[] chosen, @Nullable Scene scene, boolean measured) {
    double[] faults = new double[chosen.length];
    for (int stop : sample.legs) {
      int step = stop % chosen.length;
      faults[step] =
          Math.max(
              faults[step],
              Math.max(chosen[step].miss, chosen[step].missAt(process.stop(stop).slot())));
    }
    if (scene == null || (!measured && Arrays.stream(faults).sum() > 0)) {
      return faults;
    }
    return clashes.of(chosen, faults, leg -> rollAtPick(chosen, leg), scene, measured);
  }

  private int rollAtPick(PointReach.Option[] chosen, int leg) {
    return process.pickFor(leg) < 0 ? 0 : chosen[process.pickFor(leg) % chosen.length].roll;
  }

  private PointReach reach(Layout layout, int step) {
    Transform baseFromStation = layout.baseFrom(middles[step].station());
    return reaches
        .get(step)
        .get(
            known ->
                known.baseFromStation.equals(baseFromStation)
                    && known.baseHeight == layout.base().z(),
            () -> {
              bare.setScene(Scene.of(robot, new Layout(layout.base(), List.of())));
              return new PointReach(
                  workspace, solver, middles[step], baseFromStation, layout.base().z(), bare);
            });
  }

  private StepTimes times(int step, PointReach from, PointReach to) {
    return times
        .get(step)
        .get(
            known -> known.from.equals(from) && known.to.equals(to),
            () -> new StepTimes(sample, step, from, to, timer, solver.kinematics()));
  }

  private int[] firstOfEach(IntFunction<Object> key) {
    Map<Object, Integer> first = new HashMap<>();
    return IntStream.range(0, sample.steps)
        .map(step -> first.computeIfAbsent(key.apply(step), unused -> step))
        .toArray();
  }

  private Slot middleOf(Slot point) {
    List<Slot> slots = process.slots().stream().filter(slot -> slot.first().equals(point)).toList();
    Vec3 centre =
        slots.stream().map(Slot::position).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / slots.size());
    return Collections.min(
        slots, Comparator.comparingDouble(slot -> slot.position().distanceTo(centre)));
  }
}
