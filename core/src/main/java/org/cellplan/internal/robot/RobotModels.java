package org.cellplan.internal.robot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cellplan.internal.io.Json;

/** The built-in arms. */
public final class RobotModels {
  public static final List<String> NAMES = List.of("niryo-ned", "niryo-ned2", "rv-6sq");

  private static final Map<String, Robot> LOADED = new ConcurrentHashMap<>();

  private RobotModels() {}

  /** The model with one of the {@link #NAMES}. */
  public static Robot named(String name) {
    return LOADED.computeIfAbsent(name, RobotModels::load);
  }

  private static Robot load(String name) {
    try (InputStream in =
        Objects.requireNonNull(RobotModels.class.getResourceAsStream(name + ".json"), name)) {
      return RobotJson.read(
          Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
