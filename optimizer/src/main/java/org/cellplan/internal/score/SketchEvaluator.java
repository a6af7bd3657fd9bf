package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/**
 * Judges a candidate in microseconds, by geometry alone: each wrist must be in the arm's reach, the
 * hand must have room behind each way in, and a leg takes as long as its widest swing. It is too
 * rough to rank layouts, but it finds tight packings that are worth a real estimate.
 */
public final class SketchEvaluator implements Evaluator {
  /** The nearest that the wrist works to the base, as a share of its reach. */
  private static final double NEAREST = 0.22;

  /** Radians that a shoulder or an elbow turns to move the wrist by its whole reach. */
  private static final double FOLDING = 2.5;

  private final Floor floor;
  private final Robot robot;
  private final double room;
  private final double reach;
  private final double fixedTime;
  private final List<Way> ways;

  /**
   * One step's way in, in its station's frame.
   *
   * @param hand places that the hand must be able to take; the last is the wrist's at the outer end
   */
  private record Way(int block, Vec3 tool, List<Vec3> hand) {}

  /** The hand needs {@code room} round it, as a share of the wrist's reach. */
  public SketchEvaluator(Floor floor, double room) {
    this.room = room;
    this.floor = floor;
    robot = floor.cell().robot();
    double hand =
        robot.lastFromTool().origin().length()
            + robot.joint(robot.jointCount() - 1).parentFromJoint().origin().length();
    Kinematics kinematics = new Kinematics(robot);
    SplittableRandom random = new SplittableRandom(1);
    reach =
        IntStream.range(0, 200)
            .mapToDouble(
                unused -> {
                  Vec3 wrist =
                      kinematics
                          .toolAt(
                              robot.perJoint(
                                  joint -> random.nextDouble(joint.lower(), joint.upper())))
                          .apply(Vec3.Z.times(-hand));
                  return Scalars.length(wrist.x(), wrist.y());
                })
            .max()
            .orElseThrow();
    WorkProcess process = floor.cell().process();
    ways =
        IntStream.range(0, process.steps().size())
            .mapToObj(
                step -> {
                  Slot slot = process.stop(step).slot();
                  Vec3 at =
                      slot.position()
                          .plus(
                              process
                                  .stop(process.size() - process.steps().size() + step)
                                  .slot()
                                  .position())
                          .times(0.5);
                  Vec3 back = slot.point().tool().times(-hand);
                  Vec3 exit = at.plus(slot.point().exit());
                  return new Way(
                      floor.blockOf(slot.station()),
                      slot.point().tool(),
                      List.of(at.plus(back), exit, exit.plus(back.times(0.5)), exit.plus(back)));
                })
            .toList();
    fixedTime =
        process.steps().stream()
            .mapToDouble(
                step ->
                    step.dwell()
                        + 2
                            * step.slot().point().exit().length()
                            / Math.min(0.5, step.slot().point().speed()))
            .sum();
  }

  @Override
  public Evaluation evaluate(CandidateLayout candidate, Predicate<Evaluation> promising) {
    Transform[] frames = new Transform[floor.blockCount()];
    Arrays.setAll(
        frames,
        block ->
            block == floor.robot()
                ? candidate.base().cellFromBase()
                : candidate.placement(block).cellFromComponent());
    Vec3 base = frames[floor.robot()].origin();
    double violation = candidate.overhang();
    Vec3[] wrists = new Vec3[ways.size()];
    for (int step = 0; step < wrists.length; step++) {
      Way way = ways.get(step);
      for (Vec3 own : way.hand()) {
        Vec3 place = frames[way.block()].apply(own);
        violation += depth(place, frames, way.block());
        wrists[step] = place.minus(base);
      }
      Vec3 deepest = frames[way.block()].apply(way.hand().get(0)).minus(base);
      // The forearm comes down to the wrist from the side of the base.
      violation +=
          depth(
              base.plus(
                  new Vec3(0.75 * deepest.x(), 0.75 * deepest.y(), deepest.z() + 0.15 * reach)),
              frames,
              way.block());
      violation += beyondReach(deepest) + beyondReach(wrists[step]);
    }
    double time = fixedTime;
    for (int step = 0, before = wrists.length - 1; step < wrists.length; before = step++) {
      Vec3 from = wrists[before];
      Vec3 to = wrists[step];
      double swing = Angles.wrap(Angles.atan2(to.y(), to.x()) - Angles.atan2(from.y(), from.x()));
      Vec3 carried =
          Transform.yaw(Math.toDegrees(swing), Vec3.ZERO)
              .rotate(frames[ways.get(before).block()].rotate(ways.get(before).tool()));
      double turn = carried.angleTo(frames[ways.get(step).block()].rotate(ways.get(step).tool()));
      double fold =
          FOLDING
              / reach
              * Scalars.length(
                  Scalars.length(to.x(), to.y()) - Scalars.length(from.x(), from.y()),
                  to.z() - from.z());
      time +=
          Math.max(
              Math.max(seconds(0, swing), seconds(1, fold)), seconds(robot.jointCount() - 2, turn));
    }
    return new Evaluation(candidate, new Score(candidate.area(), time, 1), violation / ways.size());
  }

  private double seconds(int joint, double angle) {
    Joint own = robot.joint(joint);
    return own.slides() || own.maxAcceleration() == 0
        ? Math.abs(angle) / Math.max(1, own.maxSpeed())
        : own.restToRestTime(angle);
  }

  private double beyondReach(Vec3 wrist) {
    double radius = Scalars.length(wrist.x(), wrist.y());
    double height = Scalars.positivePart(Math.abs(wrist.z() - NEAREST * reach) - NEAREST * reach);
    return Scalars.positivePart(Scalars.length(radius, height) - reach)
        + Scalars.positivePart(NEAREST * reach - radius);
  }

  /** Metres by which the hand, at a place, is into the blocks of other components. */
  private double depth(Vec3 place, Transform[] frames, int station) {
    double depth = 0;
    for (int block = 0; block < frames.length; block++) {
      if (block != station && block != floor.robot()) {
        Vec3 size = floor.component(block).size();
        Vec3 own = frames[block].unapply(place);
        double outside =
            Math.max(
                Math.max(Math.abs(own.x()) - size.x() / 2, Math.abs(own.y()) - size.y() / 2),
                Math.abs(own.z() - size.z() / 2) - size.z() / 2);
        depth +=
            floor.component(block).isFixed() && !floor.component(block).isPlain()
                ? 0
                : Scalars.positivePart(room * reach - outside);
      }
    }
    return depth;
  }
}
