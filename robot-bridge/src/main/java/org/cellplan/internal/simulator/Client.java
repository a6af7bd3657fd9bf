package org.cellplan.internal.simulator;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cellplan.internal.io.Json;
import org.java_websocket.WebSocket;
import org.java_websocket.enums.Opcode;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import tools.jackson.databind.JsonNode;

/** One connection to the simulator. */
final class Client {
  private static final int PIECE = 100;

  final Set<String> subscriptions = new HashSet<>();
  final Map<String, String> advertised = new HashMap<>();

  /** What has come and is not yet dealt with. */
  final Deque<String> unread = new ArrayDeque<>();

  /** The ROS 2 goal behind which all else waits, or an empty text. */
  String blockingGoal = "";

  boolean silenced;

  private final WebSocket socket;
  private final boolean fragments;
  private long sent;

  Client(WebSocket socket, boolean fragments) {
    this.socket = socket;
    this.fragments = fragments;
  }

  /** Slashes are escaped, as some versions of rosbridge do. */
  void send(JsonNode message) {
    if (silenced) {
      return;
    }
    String text = message.toString().replace("/", "\\/");
    try {
      if (!fragments) {
        socket.send(text);
      } else if (++sent % 2 == 0) {
        sendFrames(text);
      } else {
        sendFragments(text);
      }
    } catch (WebsocketNotConnectedException gone) {
      silenced = true;
    }
  }

  /** Drops the connection with no closing handshake. */
  void cut() {
    socket.closeConnection(1006, "");
  }

  private void sendFrames(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    for (int from = 0; from < bytes.length; from += PIECE) {
      int to = Math.min(bytes.length, from + PIECE);
      socket.sendFragmentedFrame(
          Opcode.TEXT, ByteBuffer.wrap(Arrays.copyOfRange(bytes, from, to)), to == bytes.length);
    }
  }

  private void sendFragments(String text) {
    int total = (text.length() + PIECE - 1) / PIECE;
    for (int number = 0; number < total; number++) {
      String data = text.substring(number * PIECE, Math.min(text.length(), (number + 1) * PIECE));
      socket.send(
          Json.object()
              .put("op", "fragment")
              .put("id", sent)
              .put("data", data)
              .put("num", number)
              .put("total", total)
              .toString());
    }
  }
}
