package org.cellplan.internal.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.cellplan.internal.cell.Action;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Contact;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.robot.Kinematics;

/**
 * Measures how far the arm, or its part, is into something at a few poses of a way in and out. A
 * way that is clear of the station's own solids stays so while other things move, so that is kept.
 * Each thread needs its own.
 */
final class StopClashes {
  /**
   * Metres that are kept beyond planning's clearance, for the gaps between the poses that are
   * tried.
   */
  private static final double CAUTION = 0.0005;

  static final double UNMEASURED = 1e-3;

  /**
   * Metres that stand for the clashes of a stop that is out of reach. Without them, a search would
   * hide a clash behind a slight miss.
   */
  private static final double UNREACHED = 0.02;

  private final CycleSample sample;
  private final double margin;
  private final Kinematics kinematics;
  private final CollisionChecker checker;

  StopClashes(Workspace workspace, CycleSample sample) {
    this.sample = sample;
    margin = workspace.cell().margin();
    kinematics = new Kinematics(workspace.robot());
    checker =
        new CollisionChecker(workspace.shape(), Clearance.planned(workspace.cell()).plus(CAUTION));
  }

  /**
   * Per step, the worst of its stops that are checked, in metres. {@code rolls} gives the roll at
   * the pick for a leg. Unless {@code measured}, the first clash ends the search, and counts as
   * {@link #UNMEASURED}.
   */
  double[] of(
      PointReach.Option[] chosen,
      double[] misses,
      IntUnaryOperator rolls,
      Scene scene,
      boolean measured) {
    WorkProcess process = sample.process;
    double[] faults = new double[chosen.length];
    for (int step = 0; step < chosen.length; step++) {
      Component station = process.stop(step).slot().station();
      Scene others = null;
      Slot last = null;
      for (int i = step; i < sample.stops.length && faults[step] == 0; i += chosen.length) {
        int stop = sample.stops[i];
        Slot slot = process.stop(stop).slot();
        // A single point is the same in every pass, but for parts that wait nearby.
        if (slot.point().grid() == null && last != null) {
          break;
        }
        last = slot;
        PointReach.Option option = chosen[step];
        double miss = Math.max(misses[step], option.missAt(slot));
        if (miss > 0) {
          faults[step] = miss + UNREACHED;
          break;
        }
        int roll = rolls.applyAsInt(loadedLeg(stop));
        List<double[]> way = enter(stop, option, roll);
        others = others != null ? others : scene.split(station, false);
        faults[step] = along(way, others, checker.sceneTests(), measured);
        int key = stop * CycleSample.ROLLS + roll;
        if (faults[step] == 0 && !option.ownClear.contains(key)) {
          faults[step] =
              along(way, scene.split(station, true), CollisionChecker.ALL_TESTS, measured);
          if (faults[step] == 0) {
            option.ownClear.add(key);
          }
        }
      }
      if (faults[step] > 0 && !measured) {
        break;
      }
    }
    return faults;
  }

  /** What is in the way at a stop that is in reach, if anything is. */
  Optional<Contact> contactAt(
      int stop, PointReach.Option option, IntUnaryOperator rolls, Scene scene) {
    List<double[]> way = enter(stop, option, rolls.applyAsInt(loadedLeg(stop)));
    checker.setScene(scene);
    return way.stream()
        .filter(pose -> !checker.isFree(pose))
        .flatMap(pose -> checker.contactAt(pose).stream())
        .max(Comparator.comparingDouble(Contact::shortfall));
  }

  /** The worse of a leg's two ends. */
  double of(LegEstimate leg, Scene scene) {
    int index = leg.across().leg();
    checker.setSituation(
        onVia(leg.across(), sample.process.stop(sample.process.before(index)).slot(), leg.from()));
    double leaving =
        along(List.of(leg.from(), leg.fromExit()), scene, CollisionChecker.ALL_TESTS, true);
    checker.setSituation(onVia(leg.across(), sample.process.stop(index).slot(), leg.to()));
    return Math.max(
        leaving, along(List.of(leg.to(), leg.toExit()), scene, CollisionChecker.ALL_TESTS, true));
  }

  /** Of the two legs at a stop, the one with the fuller hand, which has more to fear. */
  private int loadedLeg(int stop) {
    return sample.process.stop(stop).action() == Action.PICK ? sample.process.after(stop) : stop;
  }

  /** The poses of a stop's way in and out. The checker is put into their situation. */
  private List<double[]> enter(int stop, PointReach.Option option, int roll) {
    Slot slot = sample.process.stop(stop).slot();
    List<double[]> way = option.at(slot).configurations().stream().map(option::shifted).toList();
    checker.setSituation(onVia(sample.across(loadedLeg(stop), roll), slot, way.get(0)));
    return way;
  }

  private Situation onVia(Situation across, Slot slot, double[] work) {
    return across.onVia(slot, kinematics.lastAt(work), margin).roughly();
  }

  /**
   * The poses' shortfalls, summed. It starts at the outer end, where a neighbour is most often in
   * the way.
   */
  private double along(List<double[]> way, Scene scene, long tests, boolean measured) {
    checker.setScene(scene);
    double sum = 0;
    for (int i = way.size() - 1; i >= 0; i--) {
      if (!checker.passes(way.get(i), tests, 0)) {
        if (!measured) {
          return UNMEASURED;
        }
        sum += checker.roughShortfall(way.get(i));
      }
    }
    return sum;
  }
}
