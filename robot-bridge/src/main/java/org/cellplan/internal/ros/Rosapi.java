package org.cellplan.internal.ros;

import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cellplan.internal.io.Json;

/** What the rosapi node, which rosbridge usually starts, can tell of a ROS 2 system. */
public final class Rosapi {
  public static final String ACTION_SERVERS = "/rosapi/action_servers";

  private Rosapi() {}

  /**
   * The actions that are served, or none if no answer comes within some seconds. It asks over a
   * connection of its own, since rosbridge may read nothing behind a call that hangs.
   */
  public static List<String> actions(URI address, double seconds) {
    try (Rosbridge bridge = Rosbridge.connect(address, 2 * seconds)) {
      return bridge
          .call(ACTION_SERVERS, Json.object())
          .completeOnTimeout(Json.object(), Math.round(seconds * 1e3), TimeUnit.MILLISECONDS)
          .join()
          .at("/values/action_servers")
          .valueStream()
          .map(name -> name.asString(""))
          .toList();
    }
  }
}
