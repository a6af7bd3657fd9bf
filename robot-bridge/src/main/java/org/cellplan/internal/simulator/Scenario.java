package org.cellplan.internal.simulator;

import java.util.List;
import java.util.Map;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.robot.Robot;

/**
 * The robot to simulate.
 *
 * @param configuration where the arm stands at first
 * @param tool the mounted tool's id, or 0
 * @param rate simulated seconds to a real one
 * @param injectedFaults by the number of the trajectory goal that they strike, from 1
 * @param fragments whether messages are sent in pieces, as frames and as rosbridge fragments in
 *     turn
 */
public record Scenario(
    Robot robot,
    Software software,
    List<Double> configuration,
    int tool,
    boolean calibrated,
    double rate,
    Map<Integer, InjectedFault> injectedFaults,
    boolean fragments) {

  public Scenario {
    configuration = List.copyOf(configuration);
    injectedFaults = Map.copyOf(injectedFaults);
    if (configuration.size() != robot.jointCount()
        || !configuration.stream().allMatch(angle -> Math.abs(angle) < 100)) {
      throw new InputException(
          "--posture must be "
              + robot.jointCount()
              + " angles in radians, but is "
              + configuration);
    }
    if (!(rate >= 1 && rate <= 100)) {
      throw new InputException("--rate must be from 1 to 100, but is " + rate);
    }
    if (software.isVersion3() && !robot.name().equals("niryo-ned")) {
      throw new InputException("software version 3 runs only on a niryo-ned");
    }
  }
}
