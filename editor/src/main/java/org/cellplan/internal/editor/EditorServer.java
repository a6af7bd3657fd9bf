package org.cellplan.internal.editor;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.UserException;
import org.cellplan.internal.page.Scripts;
import tools.jackson.databind.JsonNode;

/**
 * Serves the editor's page and its JSON interface, to this machine alone and only to the holder of
 * the token.
 */
public final class EditorServer implements AutoCloseable {
  /** Bytes: of a cell, and of a mesh or a parts list that is dropped in. */
  private static final int LARGEST_REQUEST = 2 << 20;

  private static final int LARGEST_FILE = 40 << 20;
  private static final int THREADS = 6;

  private final HttpServer server;
  private final ExecutorService threads;
  private final Editor editor;
  private final String token;

  private EditorServer(HttpServer server, Editor editor) {
    this.server = server;
    this.editor = editor;
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    threads =
        Executors.newFixedThreadPool(
            THREADS,
            task -> {
              Thread thread = new Thread(task, "cellplan-editor");
              thread.setDaemon(true);
              return thread;
            });
    server.setExecutor(threads);
    server.createContext("/", this::handle);
  }

  /** Port 0 is any free one. The file need not be there yet. */
  public static EditorServer start(Path file, int port) {
    Editor editor = new Editor(file);
    // Otherwise each answer waits some 40 ms for the browser to acknowledge its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      EditorServer started =
          new EditorServer(
              HttpServer.create(
                  new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
                  0),
              editor);
      started.server.start();
      return started;
    } catch (IOException e) {
      throw new InputException("--port " + port + ": cannot listen there: " + e.getMessage(), e);
    }
  }

  public URI address() {
    return URI.create("http://" + host() + "/?token=" + token);
  }

  @Override
  public void close() {
    editor.stop();
    server.stop(0);
    threads.shutdownNow();
  }

  private String host() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      Map<String, String> query = query(exchange.getRequestURI());
      String origin = exchange.getRequestHeaders().getFirst("Origin");
      // Another host's name is a page that has pointed its own at this machine.
      if (!List.of(host()).equals(exchange.getRequestHeaders().get("Host"))
          || (origin != null && !origin.equals("http://" + host()))
          || !MessageDigest.isEqual(bytes(token), bytes(query.getOrDefault("token", "")))) {
        refuse(exchange, 403, "open the address that cellplan edit printed");
      } else if (exchange.getRequestMethod().equals("GET") && path.equals("/")) {
        send(exchange, 200, "text/html", Scripts.page(EditorServer.class, "editor", Map.of()));
      } else if (exchange.getRequestMethod().equals("POST") && path.startsWith("/api/")) {
        call(exchange, path.substring("/api/".length()), query);
      } else {
        refuse(exchange, 404, "there is nothing here");
      }
    }
  }

  private void call(HttpExchange exchange, String name, Map<String, String> query)
      throws IOException {
    int limit = name.equals("drop") ? LARGEST_FILE : LARGEST_REQUEST;
    String stated = exchange.getRequestHeaders().getFirst("Content-Length");
    boolean tooLong =
        stated != null && (stated.length() > 9 || Long.parseLong(stated.strip()) > limit);
    byte[] body = tooLong ? new byte[0] : exchange.getRequestBody().readNBytes(limit + 1);
    if (tooLong || body.length > limit) {
      refuse(exchange, 413, "that is larger than the limit of " + (limit >> 20) + " MB");
      return;
    }
    try {
      JsonNode answer =
          name.equals("drop")
              ? editor.drop(query.getOrDefault("name", ""), body)
              : editor.call(
                  name, Json.parse(new String(body, StandardCharsets.UTF_8), "the request"));
      send(exchange, 200, "application/json", answer.toString());
    } catch (UserException e) {
      refuse(exchange, 400, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      refuse(exchange, 500, "this is a fault of cellplan: " + e);
    }
  }

  private static Map<String, String> query(URI uri) {
    Map<String, String> query = new HashMap<>();
    for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        query.put(
            pair.substring(0, equals),
            URLDecoder.decode(pair.substring(equals + 1), StandardCharsets.UTF_8));
      }
    }
    return query;
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    send(exchange, status, "application/json", Json.object().put("error", reason).toString());
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = bytes(text);
    Map.of(
            "Content-Type",
            type + "; charset=utf-8",
            "Cache-Control",
            "no-store",
            "X-Content-Type-Options",
            "nosniff",
            "X-Frame-Options",
            "DENY",
            "Referrer-Policy",
            "same-origin")
        .forEach(exchange.getResponseHeaders()::set);
    boolean head = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    if (!head) {
      exchange.getResponseBody().write(body);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
