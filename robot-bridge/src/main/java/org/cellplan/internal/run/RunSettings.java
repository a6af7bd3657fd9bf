package org.cellplan.internal.run;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.ros.NedNames;
import org.cellplan.internal.routine.RunPlan;
import org.jspecify.annotations.Nullable;

/**
 * How a plan is run.
 *
 * @param controller any joint trajectory controller, or null for a Ned with all its checks
 * @param jointStates the topic on which the arm reports its configuration
 * @param gripper whether the tool is worked
 * @param gripperAction what works the gripper of another arm
 * @param tool the id of a Ned's tool that has been given another centre point than its maker's
 * @param tolerance radians that a joint at rest may be off its place
 * @param timeout seconds that the robot may take over an answer; longer waits are multiples of it
 */
public record RunSettings(
    int cycles,
    boolean calibrate,
    @Nullable String controller,
    String jointStates,
    boolean gripper,
    @Nullable GripperAction gripperAction,
    @Nullable Integer tool,
    double tolerance,
    double timeout) {
  public static final double USUAL_TOLERANCE = 0.02;
  public static final double USUAL_TIMEOUT = 3;

  private static final int ROSBRIDGE_PORT = 9090;
  private static final Pattern ROS_NAME = Pattern.compile("(/[A-Za-z_]\\w*)+");

  public RunSettings {
    if (!(tolerance >= 0.001 && tolerance <= 0.1)) {
      throw new InputException("--tolerance must be from 0.001 to 0.1 rad, but is " + tolerance);
    }
    if (!(timeout >= 0.5 && timeout <= 60)) {
      throw new InputException("--timeout must be from 0.5 to 60 seconds, but is " + timeout);
    }
    if (controller != null) {
      if (calibrate || tool != null) {
        throw new InputException(
            "--calibrate and --tool are for a Ned, and do not go with --controller");
      }
      controller =
          rosName("--controller", controller).replaceFirst("(?<=.)" + NedNames.FOLLOW + "$", "");
    }
    if (gripperAction != null) {
      if (controller == null) {
        throw new InputException(
            "--gripper goes with --controller; a Ned's own tool is worked without it");
      }
      gripperAction =
          new GripperAction(
              rosName("--gripper", gripperAction.name()),
              gripperAction.open(),
              gripperAction.closed(),
              gripperAction.effort());
    }
    jointStates = rosName("--joint-states", jointStates);
  }

  /** Refuses a design that these settings cannot run. */
  public void requireSuits(RunPlan plan) {
    if (controller == null) {
      MountedTool.suiting(plan.cell(), this);
    }
  }

  /** Whether the run picks and places for real. */
  public boolean worksTool(RunPlan plan) {
    return gripper && (controller == null || gripperAction != null) && !plan.isTour();
  }

  /** The address of a rosbridge server, as a user typed it. */
  public static URI address(String text) {
    String advice = "--robot must be like ws://HOST:9090, but is \"" + text + "\"";
    try {
      URI uri = new URI(text.strip());
      boolean plain = "ws".equalsIgnoreCase(uri.getScheme());
      if (!(plain || "wss".equalsIgnoreCase(uri.getScheme()))
          || uri.getHost() == null
          || uri.getUserInfo() != null
          || uri.getFragment() != null
          || uri.getPort() == 0
          || uri.getPort() > 0xffff) {
        throw new InputException(advice);
      }
      return plain && uri.getPort() < 0
          ? new URI("ws", null, uri.getHost(), ROSBRIDGE_PORT, uri.getPath(), uri.getQuery(), null)
          : uri;
    } catch (URISyntaxException e) {
      throw new InputException(advice, e);
    }
  }

  private static String rosName(String option, String text) {
    String name = "/" + text.strip().replaceAll("^/|/$", "");
    if (!ROS_NAME.matcher(name).matches()) {
      throw new InputException(
          option + " must be a ROS name, such as /robot/arm_controller, but is \"" + text + "\"");
    }
    return name;
  }
}
