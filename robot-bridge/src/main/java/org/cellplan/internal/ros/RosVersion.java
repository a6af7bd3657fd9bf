package org.cellplan.internal.ros;

import java.util.Arrays;
import java.util.Optional;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The two generations of ROS, which spell times differently. */
public enum RosVersion {
  ROS1("secs", "nsecs"),
  ROS2("sec", "nanosec");

  private static final long NANOS = 1_000_000_000L;

  private final String whole;
  private final String fraction;

  RosVersion(String whole, String fraction) {
    this.whole = whole;
    this.fraction = fraction;
  }

  /** A time or a duration. Both parts are integers: rosbridge loses a message with any other. */
  public ObjectNode time(double seconds) {
    long nanos = Math.round(seconds * NANOS);
    return Json.object().put(whole, nanos / NANOS).put(fraction, nanos % NANOS);
  }

  /** The seconds in a time or a duration; zero if it is missing. */
  public double seconds(JsonNode time) {
    return time.path(whole).asDouble(0) + time.path(fraction).asDouble(0) / NANOS;
  }

  /** The generation that wrote a time, if it is one. */
  public static Optional<RosVersion> of(JsonNode time) {
    return Arrays.stream(values()).filter(version -> time.has(version.whole)).findFirst();
  }
}
