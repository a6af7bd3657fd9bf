package org.cellplan.internal.simulator;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cellplan.internal.io.InputException;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import org.jspecify.annotations.Nullable;

/** Serves a simulated robot on 127.0.0.1. All of its state belongs to one thread. */
public final class Simulator implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final long STEP_NANOS = 5_000_000;

  /** Real seconds. After a longer stall the robot's clock falls behind, and does not leap. */
  private static final double LONGEST_STEP = 0.02;

  private final Scenario scenario;
  private final Wire wire;
  private final SimulatedRobot robot;
  private final Server server;
  private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();
  private final Map<WebSocket, Client> clients = new HashMap<>();
  private final CompletableFuture<Boolean> listening = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile double[] configuration;
  private volatile boolean closing;

  private Simulator(Scenario scenario, int port, Consumer<String> notes) {
    this.scenario = scenario;
    wire = new Wire(scenario.software(), notes);
    robot = new SimulatedRobot(scenario, wire);
    configuration = robot.configuration();
    server = new Server(port);
  }

  /** Port 0 takes any free one. {@code notes} are told what the robot does, and what it drops. */
  public static Simulator start(Scenario scenario, int port, Consumer<String> notes) {
    Simulator simulator = new Simulator(scenario, port, notes);
    simulator.server.start();
    try {
      simulator.listening.orTimeout(30, TimeUnit.SECONDS).join();
    } catch (CompletionException e) {
      throw new InputException(
          "cannot listen on "
              + LOOPBACK
              + ":"
              + port
              + "; it may be in use, so choose another with --port",
          e);
    }
    Thread thread = new Thread(simulator::loop, "simulated robot");
    thread.setDaemon(true);
    thread.start();
    return simulator;
  }

  public URI address() {
    return URI.create("ws://" + LOOPBACK + ":" + server.getPort());
  }

  /** Puts the robot in a status, as another user's program or a motor test would. */
  public void occupy(int status) {
    events.add(() -> robot.occupy(status));
  }

  /** Where the arm is. */
  public double[] configuration() {
    return configuration.clone();
  }

  /** Waits until the simulator is closed, and passes on any fault that ends it. */
  public void await() {
    ended.join();
  }

  @Override
  public void close() {
    closing = true;
    try {
      server.stop(200);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    await();
  }

  private void loop() {
    try {
      double owed = 0;
      long last = System.nanoTime();
      while (!closing) {
        LockSupport.parkNanos(STEP_NANOS);
        for (Runnable event = events.poll(); event != null; event = events.poll()) {
          event.run();
        }
        wire.readAll();
        long now = System.nanoTime();
        owed +=
            Math.min((now - last) / 1e9, scenario.rate() > 1 ? LONGEST_STEP : 1) * scenario.rate();
        last = now;
        for (; owed >= Drive.TICK; owed -= Drive.TICK) {
          wire.advanceClock();
          robot.tick();
        }
        configuration = robot.configuration();
        robot.publish();
      }
      ended.complete(true);
    } catch (RuntimeException fault) {
      ended.completeExceptionally(fault);
    }
  }

  private final class Server extends WebSocketServer {
    // A literal address needs no look-up, and getLoopbackAddress may give the IPv6 one.
    @SuppressWarnings("AddressSelection")
    Server(int port) {
      super(new InetSocketAddress(LOOPBACK, port), 1);
      setReuseAddr(true);
      setTcpNoDelay(true);
      setDaemon(true);
      // As on software version 5, a client that answers no ping is dropped.
      setConnectionLostTimeout(10);
    }

    @Override
    public void onStart() {
      listening.complete(true);
    }

    @Override
    public void onOpen(WebSocket socket, ClientHandshake handshake) {
      events.add(
          () ->
              wire.add(
                  clients.computeIfAbsent(
                      socket, unused -> new Client(socket, scenario.fragments()))));
    }

    @Override
    public void onMessage(WebSocket socket, String text) {
      events.add(
          () ->
              Optional.ofNullable(clients.get(socket))
                  .ifPresent(client -> client.unread.add(text)));
    }

    @Override
    public void onClose(WebSocket socket, int code, String reason, boolean remote) {
      events.add(() -> Optional.ofNullable(clients.remove(socket)).ifPresent(wire::remove));
    }

    @Override
    public void onError(@Nullable WebSocket socket, Exception error) {
      listening.completeExceptionally(error);
    }
  }
}
