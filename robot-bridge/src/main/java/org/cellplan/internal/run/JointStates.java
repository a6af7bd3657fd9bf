package org.cellplan.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.ros.RobotException;
import org.cellplan.internal.ros.RosVersion;
import org.cellplan.internal.ros.Rosbridge;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Where the arm says it is, and what its clock reads. */
final class JointStates {
  /** A joint that moves less than this many radians in {@link #REST_TIME} seconds is at rest. */
  private static final double REST_ANGLE = 0.006;

  private static final double REST_TIME = 0.3;

  /** A whole configuration, with the robot's stamp and our own {@link System#nanoTime}. */
  private static final class Reading {
    final double[] configuration;
    final JsonNode stamp;
    final long arrived = System.nanoTime();

    Reading(double[] configuration, JsonNode stamp) {
      this.configuration = configuration;
      this.stamp = stamp;
    }

    double age() {
      return (System.nanoTime() - arrived) / 1e9;
    }
  }

  private final Robot robot;
  private final List<String> names;
  private final String topic;
  private volatile @Nullable Reading latest;

  /** What was wrong with the last message that gave no configuration. */
  private volatile String flaw = "";

  JointStates(Rosbridge bridge, String topic, Robot robot) {
    this.robot = robot;
    names = robot.jointNames();
    this.topic = topic;
    bridge.subscribe(topic, "sensor_msgs/JointState", this::onMessage);
  }

  /**
   * One figure per joint from a message's parallel lists, matched by name; NaN where there is none.
   */
  static double[] byName(List<String> wanted, JsonNode names, JsonNode values) {
    List<String> listed = names.valueStream().map(name -> name.asString("")).toList();
    return wanted.stream()
        .map(name -> values.path(listed.indexOf(name)))
        .mapToDouble(value -> value.isNumber() ? value.asDouble(Double.NaN) : Double.NaN)
        .toArray();
  }

  /** A gripper or another arm may publish on the same topic, so only whole configurations count. */
  private void onMessage(JsonNode message) {
    double[] configuration = byName(names, message.path("name"), message.path("position"));
    OptionalInt lacking =
        IntStream.range(0, configuration.length)
            .filter(j -> !Double.isFinite(configuration[j]))
            .findFirst();
    if (lacking.isPresent()) {
      flaw =
          topic
              + " has no position for "
              + names.get(lacking.getAsInt())
              + " among "
              + message.path("name");
    } else {
      latest = new Reading(configuration, message.at("/header/stamp"));
    }
  }

  void awaitFirst(Watch watch, double seconds) {
    if (!watch.until(() -> latest != null, seconds)) {
      throw new RobotException(
          flaw.isEmpty()
              ? "nothing came on "
                  + topic
                  + " within "
                  + Numbers.brief(seconds, 1)
                  + " s; is the robot's software running?"
              : flaw + "; is this the arm of the design?");
    }
  }

  /** An alarm for an arm that has stopped reporting. */
  Optional<String> silence(double seconds) {
    return reading().age() > seconds
        ? Optional.of(
            "the robot has not reported its posture for " + Numbers.brief(seconds, 1) + " s")
        : Optional.empty();
  }

  RosVersion version() {
    return RosVersion.of(reading().stamp).orElse(RosVersion.ROS1);
  }

  double[] configuration() {
    return reading().configuration.clone();
  }

  /** Seconds on the robot's clock, which in a simulation need not keep pace with ours. */
  double clock() {
    Reading reading = reading();
    double stamp = version().seconds(reading.stamp);
    return stamp > 0 ? stamp + reading.age() : System.nanoTime() / 1e9;
  }

  /** Lets some seconds pass, by whichever clock is quicker. */
  void pause(Watch watch, double seconds) {
    double end = clock() + seconds;
    watch.until(() -> clock() >= end, seconds);
  }

  /** Whether a reading that is newer than this call came in time. */
  boolean awaitNext(Watch watch, double seconds) {
    long asked = System.nanoTime();
    return watch.until(() -> reading().arrived - asked > 0, seconds);
  }

  /** Whether fresh readings show the arm standing still. */
  boolean isSeenAtRest(Watch watch, double timeout) {
    if (!awaitNext(watch, timeout)) {
      return false;
    }
    double[] before = configuration();
    pause(watch, REST_TIME);
    return awaitNext(watch, timeout) && offset(before, REST_ANGLE).isEmpty();
  }

  /** The first joint that is more than a tolerance from a configuration, in words. */
  Optional<String> offset(double[] wanted, double tolerance) {
    double[] configuration = configuration();
    return IntStream.range(0, wanted.length)
        .filter(j -> Math.abs(configuration[j] - wanted[j]) > tolerance * robot.joint(j).scale())
        .mapToObj(
            j ->
                names.get(j)
                    + " is "
                    + Numbers.fixed(Math.abs(configuration[j] - wanted[j]), 3)
                    + " "
                    + robot.joint(j).unit()
                    + " off")
        .findFirst();
  }

  double age() {
    return reading().age();
  }

  private Reading reading() {
    return Objects.requireNonNull(latest);
  }
}
