package org.cellplan.internal.routine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CycleScene;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.cycle.LimitCheck;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.motion.Trajectory;
import org.cellplan.internal.result.VerifiedLayout;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.ros.Recheck;
import org.cellplan.internal.ros.RobotException;

/** The moves of a run: a round that may repeat, and the way to its start from any configuration. */
public final class RunPlan {
  /** Seconds over each work point in a tour. */
  private static final double LOOK = 3;

  /**
   * Radians within which the arm counts as standing at the start: about a step of its coarsest
   * sensor.
   */
  private static final double THERE = 0.005;

  private final Cell cell;
  private final VerifiedLayout layout;
  private final double speed;
  private final boolean tour;
  private final Transfers transfers;
  private final Slot last;
  private final double[] start;
  private final List<MotionCommand> round;

  /**
   * Checks the layout again, and refuses it with an {@link InputException} if it fails.
   *
   * @param speed the share of the planned speed, up to 1
   * @param tour whether only to hover over the work points
   */
  public RunPlan(Cell cell, VerifiedLayout layout, double speed, boolean tour) {
    if (!(speed >= 0.01 && speed <= 1)) {
      throw new InputException("--speed must be from 0.01 to 1, but is " + speed);
    }

    Recheck.require(cell, layout);
    this.cell = cell;
    this.layout = layout;
    this.speed = speed;
    this.tour = tour;
    WorkProcess process = cell.process();

    CycleScene scene = new CycleScene(cell, layout.layout(), layout.trajectory()::configurationAt);
    transfers =
        new Transfers(
            cell, layout.layout(), scene.scene(), tour ? Situation.EMPTY : scene.across(0));
    last = process.stop(process.size() - 1).slot();
    double[] atLast = layout.trajectory().segments().get(0).rows().start();
    start = tour ? transfers.hoverOver(atLast, last) : atLast;
    round = tour ? slowed(hovers()) : legs(scene);
  }

  public Cell cell() {
    return cell;
  }

  public String layoutId() {
    return layout.id();
  }

  public double speed() {
    return speed;
  }

  public boolean isTour() {
    return tour;
  }

  /** The slot at which a round starts and ends. */
  public Slot home() {
    return last;
  }

  /**
   * The stop at which the part was picked that the gripper holds as a round starts, if it holds
   * one.
   */
  public Optional<Stop> heldAtStart() {
    int pick = cell.process().pickFor(0);
    return tour || pick < 0 ? Optional.empty() : Optional.of(cell.process().stop(pick));
  }

  /** One cycle, or one tour. It ends where it starts. */
  public List<MotionCommand> round() {
    return round;
  }

  /** The moves from a configuration to the start of the round; none if the arm is there. */
  public List<MotionCommand> approach(double[] configuration) {
    List<MotionCommand> moves = new ArrayList<>();
    if (IntStream.range(0, start.length)
        .allMatch(
            j -> Math.abs(configuration[j] - start[j]) <= THERE * cell.robot().joint(j).scale())) {
      return moves;
    }
    transfers
        .leave(configuration)
        .ifPresent(
            rows ->
                moves.add(
                    new MotionCommand(
                        MotionCommand.Kind.APPROACH, "clear of where it stands", rows, 0)));
    double[] clear = moves.isEmpty() ? configuration : moves.get(0).rows().end();
    String title = "to " + last.label();
    Motion descent = tour ? Motion.at(start) : transfers.retreatFrom(start, last).reversed();
    Motion rows = transfers.between(clear, descent.start(), title).then(descent);
    if (LimitCheck.fault(transfers.loaded(), cell.setup().toolSpeed(), rows).isPresent()) {
      throw new RobotException("the way " + title + " fails its checks");
    }
    moves.add(new MotionCommand(MotionCommand.Kind.APPROACH, title, rows, 0));
    return slowed(moves);
  }

  /** What is in the way where a Ned folds to rest, if anything is. Only for a Ned's design. */
  public Optional<String> obstacleToRest() {
    return transfers.impossibility(
        RobotModels.NED_REST.stream().mapToDouble(angle -> angle).toArray());
  }

  /** A warning, if the steppers' trailing would use up the cell's margin at this speed. */
  public Optional<String> trailingWarning() {
    Trailing trailing = new Trailing(cell.robot(), layout.trajectory());
    double off = trailing.offPath(speed);
    if (off <= cell.margin()) {
      return Optional.empty();
    }
    double safe = trailing.fastestWithin(cell.margin());
    return Optional.of(
        "at this speed the arm's steppers may trail so far that the tool leaves its path by "
            + Numbers.mm(off)
            + ", and the cell's margin is "
            + Numbers.mm(cell.margin())
            + (safe > 0 ? ". It stays within that at --speed " + Numbers.brief(safe, 2) : ""));
  }

  /** The joints that the round drives harder than the maker of a built-in arm rates them. */
  public List<String> overRatedJoints() {
    if (!cell.setup().isBuiltIn()) {
      return List.of();
    }
    List<Joint> rated = RobotModels.named(cell.setup().origin().getOrDefault("model", "")).joints();
    return IntStream.range(0, Math.min(rated.size(), start.length))
        .filter(
            j ->
                cell.robot().joint(j).maxSpeed() * speed > rated.get(j).maxSpeed() * 1.001
                    || cell.robot().joint(j).maxAcceleration() * speed * speed
                        > rated.get(j).maxAcceleration() * 1.001)
        .mapToObj(j -> rated.get(j).name())
        .toList();
  }

  /** Waits are in the rows, so a slower run only lengthens them. */
  private List<MotionCommand> legs(CycleScene scene) {
    List<Trajectory.Segment> segments = layout.trajectory().segments();
    return IntStream.range(0, segments.size())
        .mapToObj(
            leg -> {
              Trajectory.Segment segment = segments.get(leg);
              return new MotionCommand(
                      MotionCommand.Kind.valueOf(segment.stop().action().name()),
                      "to " + segment.stop().slot().label(),
                      segment.rows(),
                      segment.dwell())
                  .at(speed, Payload.addedTo(cell.robot(), scene.across(leg).payload()));
            })
        .toList();
  }

  /** The first slot that the cycle uses of each point. */
  private List<MotionCommand> hovers() {
    Map<Slot, double[]> stops = new LinkedHashMap<>();
    Set<Slot> points = new HashSet<>(Set.of(last.first()));
    for (Trajectory.Segment segment : layout.trajectory().segments()) {
      Slot slot = segment.stop().slot();
      if (points.add(slot.first())) {
        stops.put(slot, transfers.hoverOver(segment.rows().end(), slot));
      }
    }
    stops.put(last, start);
    List<MotionCommand> moves = new ArrayList<>();
    double[] from = start;
    for (Map.Entry<Slot, double[]> stop : stops.entrySet()) {
      String title = "to above " + stop.getKey().label();
      moves.add(
          new MotionCommand(
              MotionCommand.Kind.HOVER,
              title,
              transfers.between(from, stop.getValue(), title),
              LOOK));
      from = stop.getValue();
    }
    return moves;
  }

  private List<MotionCommand> slowed(List<MotionCommand> moves) {
    return moves.stream().map(move -> move.at(speed, transfers.loaded())).toList();
  }
}
