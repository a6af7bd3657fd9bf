package org.cellplan.internal.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.collision.Stock;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/**
 * The part of a cycle that an estimate looks at: it times a few typical passes, and checks the
 * stops at the outermost slots of every grid. It also holds how the parts are gripped and stand,
 * which no layout changes. Immutable.
 */
final class CycleSample {
  /** The tool's rolls at a stop are counted in quarter turns from the point's own jaws. */
  static final int ROLLS = 4;

  /**
   * Seconds that keep an estimate from turning a part over, or leaving it askew, where it need not.
   */
  private static final double WRONG_WAY = 100;

  /** About so many legs are timed, in whole passes, of which there are at least two. */
  private static final int TIMED_LEGS = 10;

  /** The passes among which typical ones are sought, spread evenly over a long cycle. */
  private static final int MOST_CONSIDERED = 60;

  final WorkProcess process;
  final int steps;

  /** The stops that are checked. */
  final int[] stops;

  /**
   * The legs that are timed, and for every leg of the cycle the position of the one that stands for
   * it.
   */
  final int[] legs;

  final int[] standIn;
  final List<Stock> stocks;

  /** Per step, by the rolls at the stop before and at its own. */
  private final double[][][] rollCosts;

  /**
   * Per step, by the roll at its pick: what the leg to it carries. Every slot of a point gives the
   * same.
   */
  private final List<List<Optional<Payload>>> payloads;

  CycleSample(Cell cell) {
    process = cell.process();
    steps = process.steps().size();
    Transform toolFromLast = cell.robot().lastFromTool().inverse();
    payloads =
        IntStream.range(0, steps)
            .mapToObj(
                step ->
                    IntStream.range(0, ROLLS)
                        .mapToObj(
                            roll ->
                                Optional.ofNullable(process.partOn(step))
                                    .map(
                                        part -> {
                                          Slot slot = process.stop(process.pickFor(step)).slot();
                                          return Payload.picked(
                                              part, slot, tool(slot, roll).compose(toolFromLast));
                                        }))
                        .toList())
            .toList();
    int[] passes = typicalPasses();
    legs = legsOf(Arrays.stream(passes));
    stops = legsOf(IntStream.concat(Arrays.stream(passes), outermostPasses()).distinct());
    standIn = new int[process.size()];
    for (int pass = 0; pass < process.repeat(); pass++) {
      int own = pass;
      int nearest =
          IntStream.range(0, passes.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> distance(own, passes[i])))
              .orElseThrow();
      for (int step = 0; step < steps; step++) {
        standIn[pass * steps + step] = nearest * steps + step;
      }
    }

    rollCosts = IntStream.range(0, steps).mapToObj(this::rollCosts).toArray(double[][][]::new);
    stocks = Stock.of(process, stop -> tool(process.stop(stop).slot(), usualRoll(stop)));
  }

  /** The rolls that the jaws allow at a point. */
  static int[] rolls(WorkPoint point) {
    return point.jaws() == null ? new int[] {0, 1, 2, 3} : new int[] {0, 2};
  }

  /** The tool at a slot, in its station's frame. */
  static Transform tool(Slot slot, int roll) {
    return slot.stationFromTool().compose(Transform.yaw(90.0 * roll, Vec3.ZERO));
  }

  double rollCost(int step, int before, int own) {
    return rollCosts[step][before][own];
  }

  /** A leg between its ways in and out, where its part was picked with a roll. */
  Situation across(int leg, int rollAtPick) {
    return Situation.across(leg, payloads.get(leg % steps).get(rollAtPick).orElse(null));
  }

  /** The roll at a stop if the last pick had none. */
  private int usualRoll(int stop) {
    if (process.stop(stop).action() == Action.PICK || process.partOn(stop) == null) {
      return 0;
    }
    double[] costs = rollCosts[stop % steps][usualRoll(process.before(stop))];
    return Arrays.stream(rolls(process.stop(stop).slot().point()))
        .boxed()
        .min(Comparator.comparingDouble(roll -> costs[roll]))
        .orElseThrow();
  }

  private double[][] rollCosts(int step) {
    double[][] costs = new double[ROLLS][ROLLS];
    Stop stop = process.stop(step);
    Part part = process.partOn(step);
    boolean stays = stop.action() == Action.PLACE && process.leavesStanding(step);
    for (int before = 0; part != null && before < ROLLS; before++) {
      for (int own = 0; own < ROLLS; own++) {
        Transform turn =
            tool(stop.slot(), own)
                .compose(tool(process.stop(process.before(step)).slot(), before).inverse());
        boolean square = Math.abs(turn.xAxis().x()) > 0.999 || part.size().x() == part.size().y();
        costs[before][own] =
            WRONG_WAY * (Math.rint(20 * (1 - turn.zAxis().z())) / 2 + (stays && !square ? 1 : 0));
      }
    }
    return costs;
  }

  private int[] legsOf(IntStream passes) {
    return passes.flatMap(pass -> IntStream.range(pass * steps, (pass + 1) * steps)).toArray();
  }

  /**
   * Medoids: each in turn is replaced by the pass that brings all passes nearest to one of them.
   */
  private int[] typicalPasses() {
    int repeat = process.repeat();
    int count = Math.min(repeat, Math.max(2, TIMED_LEGS / steps));
    int many = Math.min(repeat, MOST_CONSIDERED);
    int[] considered =
        IntStream.range(0, many).map(i -> (int) ((i + 0.5) * repeat / many)).toArray();
    double[][] distances =
        Arrays.stream(considered)
            .mapToObj(a -> Arrays.stream(considered).mapToDouble(b -> distance(a, b)).toArray())
            .toArray(double[][]::new);
    int[] chosen = IntStream.range(0, count).map(i -> (int) ((i + 0.5) * many / count)).toArray();
    for (int round = 0; round < 2 * count; round++) {
      int changed = round % count;
      double least = spread(distances, chosen);
      for (int other = 0; other < many; other++) {
        int before = chosen[changed];
        chosen[changed] = other;
        double spread = spread(distances, chosen);
        chosen[changed] = spread < least - 1e-9 ? other : before;
        least = Math.min(least, spread);
      }
    }
    return Arrays.stream(chosen).map(i -> considered[i]).sorted().toArray();
  }

  private static double spread(double[][] distances, int[] chosen) {
    double sum = 0;
    for (double[] row : distances) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int medoid : chosen) {
        nearest = Math.min(nearest, row[medoid]);
      }
      sum += nearest * nearest;
    }
    return sum;
  }

  /**
   * The first and the last, and for each step those whose slots lie farthest towards each corner.
   */
  private IntStream outermostPasses() {
    Set<Integer> passes = new TreeSet<>(List.of(0, process.repeat() - 1));
    for (int step = 0; step < steps && process.repeat() > 1; step++) {
      int own = step;
      for (int corner = 0;
          corner < 8 && process.stop(step).slot().point().grid() != null;
          corner++) {
        Vec3 towards = new Vec3((corner & 1) * 2 - 1, (corner & 2) - 1, (corner & 4) * 0.5 - 1);
        passes.add(
            IntStream.range(0, process.repeat())
                .boxed()
                .max(Comparator.comparingDouble(pass -> position(pass, own).dot(towards)))
                .orElseThrow());
      }
    }
    return passes.stream().mapToInt(pass -> pass);
  }

  private double distance(int pass, int other) {
    return IntStream.range(0, steps)
        .mapToDouble(step -> position(pass, step).distanceTo(position(other, step)))
        .sum();
  }

  private Vec3 position(int pass, int step) {
    return process.stop(pass * steps + step).slot().position();
  }
}
