package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.CellFile;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.design.Designer;
import org.cellplan.internal.design.EffortLevel;
import org.cellplan.internal.design.Settings;
import org.cellplan.internal.design.TerminationCondition;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/**
 * Reading and verifying a fixed UR5e cell that fills a tray, at a usual size and with ten times as
 * much of one thing.
 */
final class GrowthBenchmark implements Benchmark {
  private record Size(String name, int stations, int rows, int solids, int facets) {}

  @Override
  public void run(Path cells, boolean quick, PrintStream out) throws IOException {
    out.println("| Cell | Stops | Seconds | Heap in use afterwards, MB |\n|---|---|---|---|");
    Size usual = new Size("4 stations, 10 slots, 20 solids, 20,000 triangles", 4, 1, 20, 100);
    List<Size> sizes =
        List.of(
            usual,
            usual,
            new Size("40 stations", 40, 1, 20, 100),
            new Size("100 slots", 4, 10, 20, 100),
            new Size("200 solids", 4, 1, 200, 100),
            new Size("200,000 triangles", 4, 1, 20, 316));
    Path mesh = Files.createTempFile("cellplan-benchmark", ".obj");
    try (Workers workers = new Workers(2)) {
      for (int i = 0; i < (quick ? 2 : sizes.size()); i++) {
        Files.writeString(mesh, hill(sizes.get(i).facets));

        long began = System.nanoTime();
        Cell cell =
            new CellLoader(note -> {}, Progress.SILENT)
                .read(
                    CellFile.of(Json.parse(cell(sizes.get(i), mesh), "growth"), mesh, note -> {}));
        DesignResult result =
            new Designer(
                    cell,
                    Settings.of(1, EffortLevel.NORMAL),
                    workers,
                    Progress.SILENT,
                    TerminationCondition.endless(),
                    null)
                .design();
        double seconds = (System.nanoTime() - began) / 1e9;
        double megabytes = heap() / 1e6;
        // The first run warms up.
        if (i > 0) {
          out.printf(
              "| %s | %d | %.1f | %.0f |%n",
              sizes.get(i).name, result.cell().process().stops().size(), seconds, megabytes);
        }
      }
    } finally {
      Files.delete(mesh);
    }
  }

  private static long heap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** The stations stand on an arc, with a fence of posts and a mesh between them and the tray. */
  private static String cell(Size size, Path mesh) {
    String stations =
        IntStream.range(0, size.stations)
            .mapToObj(
                i -> {
                  double bearing = 0.2 + 1.8 * i / (size.stations - 1);
                  return "{'name': 's%d', 'role': 'station', 'at': [%.1f, %.1f], 'width': 15, 'depth': 15, 'height': 60, 'points': {'p': {'at': [0, 0, 80]}}},"
                      .formatted(i, 600 * Math.cos(bearing), 600 * Math.sin(bearing));
                })
            .collect(Collectors.joining());
    String posts =
        IntStream.range(0, size.solids)
            .mapToObj(
                i ->
                    "{'box': [1, 10, 220], 'at': [%.1f, 0, 110]}"
                        .formatted(400.0 * i / size.solids - 200))
            .collect(Collectors.joining(","));
    String visits =
        IntStream.range(1, size.stations)
            .mapToObj(i -> "{'visit': 's" + i + ".p'},")
            .collect(Collectors.joining());
    return """
    {'robot': {'model': 'ur5e', 'tool': {'shape': 'cylinder', 'diameter': 20, 'length': 100}, 'tcp': [0, 0, 105]},
     'components': [%s
      {'name': 'fence', 'role': 'obstacle', 'at': [600, -40], 'shapes': [%s]},
      {'name': 'hill', 'role': 'obstacle', 'at': [600, -160], 'shapes': [{'mesh': '%s'}]},
      {'name': 'tray', 'role': 'station', 'at': [400, -450], 'width': 300, 'depth': 300, 'height': 20,
       'points': {'slot': {'at': [-130, -130, 40], 'grid': {'count': [10, %d, 1], 'pitch': [28, 28, 0]}}}}],
     'process': [{'pick': 's0.p'}, %s {'place': 'tray.slot'}]}
    """
        .formatted(stations, posts, mesh.getFileName(), size.rows, visits)
        .replace('\'', '"');
  }

  /**
   * An OBJ file of a hill 200 mm square, with two triangles for each of {@code side} squared
   * facets.
   */
  private static String hill(int side) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < (side + 1) * (side + 1); i++) {
      int row = i / (side + 1);
      double x = 2.0 * row / side - 1;
      double y = 2.0 * (i % (side + 1)) / side - 1;
      text.append("v ")
          .append(100 * x)
          .append(' ')
          .append(100 * y)
          .append(' ')
          .append(200 * (1 - x * x) * (1 - y * y))
          .append('\n');
    }
    for (int i = 0; i < side * side; i++) {
      int corner = i + i / side + 1;
      text.append(
          "f %d %d %d %d\n".formatted(corner, corner + side + 1, corner + side + 2, corner + 1));
    }
    return text.toString();
  }
}
