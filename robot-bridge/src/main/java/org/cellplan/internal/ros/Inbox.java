package org.cellplan.internal.ros;

import java.net.http.WebSocket;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Joins what a server sends into messages, and hands each to its listener. */
final class Inbox implements WebSocket.Listener {
  /** Characters. The messages that we ask for are a thousandth of this. */
  private static final int LONGEST = 4_000_000;

  private final Map<String, Consumer<JsonNode>> topics = new ConcurrentHashMap<>();
  private final Map<String, Consumer<JsonNode>> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<String> ended = new CompletableFuture<>();
  private final StringBuilder frames = new StringBuilder();

  /** The slices of rosbridge's own {@code fragment} operation, by id and number. */
  private final Map<String, TreeMap<Integer, String>> fragments = new HashMap<>();

  private long fragmentLength;

  void onTopic(String topic, Consumer<JsonNode> listener) {
    topics.put(topic, listener);
  }

  void onAnswer(String id, Consumer<JsonNode> listener) {
    answers.put(id, listener);
  }

  void lose(String reason) {
    ended.complete(reason);
  }

  CompletableFuture<String> ended() {
    return ended;
  }

  Optional<String> loss() {
    return ended.isDone() ? Optional.of(ended.join()) : Optional.empty();
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
    frames.append(part);
    if (frames.length() + fragmentLength > LONGEST) {
      lose("the server sent a message that does not end");
      return null;
    }
    if (last) {
      String text = frames.toString();
      frames.setLength(0);
      deliver(text);
    }
    socket.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
    lose("it was closed with code " + code + (reason.isBlank() ? "" : ": " + reason));
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable error) {
    lose(Objects.requireNonNullElse(error.getMessage(), error.getClass().getSimpleName()));
  }

  private void deliver(String text) {
    try {
      dispatch(Json.parse(text, "rosbridge").node());
    } catch (InputException | JacksonException unreadable) {
      // It is as if it had never come: whatever waits for it times out, and the connection stays
      // open for stopping the arm.
    }
  }

  private void dispatch(JsonNode message) {
    String id = message.path("id").asString("");
    switch (message.path("op").asString("")) {
      case "publish" -> tell(topics.get(message.path("topic").asString("")), message.path("msg"));
      case "action_feedback" -> tell(answers.get(id), message);
      case "service_response", "action_result" -> tell(answers.remove(id), message);
      case "fragment" -> join(id, message);
      default -> {}
    }
  }

  private void join(String id, JsonNode fragment) {
    TreeMap<Integer, String> slices = fragments.computeIfAbsent(id, unused -> new TreeMap<>());
    String data = fragment.path("data").asString("");
    slices.put(fragment.path("num").asInt(0), data);
    fragmentLength += data.length();
    if (slices.size() >= fragment.path("total").asInt(0)) {
      fragments.remove(id);
      String text = String.join("", slices.values());
      fragmentLength -= text.length();
      deliver(text);
    }
  }

  private static void tell(@Nullable Consumer<JsonNode> listener, JsonNode message) {
    if (listener != null) {
      listener.accept(message);
    }
  }
}
