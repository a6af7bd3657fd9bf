package org.cellplan.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.cellplan.internal.io.UserException;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.robot.RobotModels;
import org.cellplan.internal.routine.RunPlan;
import org.cellplan.internal.simulator.InjectedFault;
import org.cellplan.internal.simulator.Scenario;
import org.cellplan.internal.simulator.Simulator;
import org.cellplan.internal.simulator.Software;
import org.cellplan.testing.FixedLayouts;

/** A simulator on loopback, and a run against it. Set the fields, and then call {@link #run}. */
final class Rig implements Operator {
  static final RunPlan PLAN = new RunPlan(FixedLayouts.CELL, FixedLayouts.LAYOUT, 0.25, false);

  RunPlan plan = PLAN;
  String model = "niryo-ned";

  /** In place of the model. */
  Robot robot;

  Software software = Software.V4;
  List<Double> configuration = RobotModels.NED_REST;
  int tool = 11;
  int status;
  boolean calibrated = true;
  boolean fragments;
  double rate = 20;
  Map<Integer, InjectedFault> injectedFaults = Map.of();
  int cycles = 1;
  boolean calibrate;
  boolean agrees = true;
  String controller;
  GripperAction gripper;

  /** The run is asked to stop soon after the simulator notes a line that starts so. */
  String stopAt;

  /** What the simulator noted, without the counts of points. */
  final List<String> notes = new CopyOnWriteArrayList<>();

  final List<String> told = new CopyOnWriteArrayList<>();
  UserException failure;
  RunLog log;

  /** Where the arm is once it has had time to finish anything that it was still doing. */
  double[] finalConfiguration;

  private volatile Runner runner;

  Rig run() {
    runner =
        new Runner(
            plan,
            new RunSettings(
                cycles, calibrate, controller, "joint_states", true, gripper, null, 0.02, 2),
            this);
    log = runner.log();
    Scenario scenario =
        new Scenario(
            robot != null ? robot : RobotModels.named(model),
            software,
            configuration,
            tool,
            calibrated,
            rate,
            injectedFaults,
            fragments);
    try (Simulator simulator = Simulator.start(scenario, 0, this::note)) {
      simulator.occupy(status);
      try {
        runner.run(simulator.address());
      } catch (UserException e) {
        failure = e;
        new Watch().pause(6 / rate);
      }
      finalConfiguration = simulator.configuration();
    }
    assertThat(notes).noneMatch(note -> note.startsWith("dropped"));
    return this;
  }

  private void note(String line) {
    notes.add(line.replaceFirst(" with [1-9]\\d+ points", ""));
    if (stopAt != null && line.startsWith(stopAt)) {
      runner.requestStop("interrupted");
    }
  }

  List<String> notes(String start) {
    return notes.stream().filter(note -> note.startsWith(start)).toList();
  }

  /** The most radians between the final configuration and another. */
  double distanceTo(double[] other) {
    return IntStream.range(0, other.length)
        .mapToDouble(j -> Math.abs(other[j] - finalConfiguration[j]))
        .max()
        .orElseThrow();
  }

  @Override
  public void tell(String line) {
    told.add(line);
  }

  @Override
  public boolean agrees() {
    return agrees;
  }
}
