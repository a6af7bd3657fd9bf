package org.cellplan.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellplan.internal.editor.EditorServer;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/** How long the editor's server takes to answer each step of a drag, from the first step on. */
final class EditorBenchmark implements Benchmark {
  private static final int STEPS = 60;

  @Override
  public void run(Path cells, boolean quick, PrintStream out)
      throws IOException, InterruptedException {
    out.println("| Cell | Median ms | Slowest ms |\n|---|---|---|");
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    for (String name :
        List.of("plate-lab", "conveyor-grid", "mill-tending", "palletiser", "tall-stations")) {
      try (EditorServer server = EditorServer.start(cells.resolve(name + ".json"), 0)) {
        ObjectNode state =
            Json.object().set("cell", ask(client, server, "open", Json.object()).path("cell"));
        state.putArray("spots");
        // As the page does when it opens.
        ask(client, server, "preview", state);
        state.setAll(ask(client, server, "check", state).retain("spots", "base"));
        int free =
            IntStream.range(0, state.path("spots").size())
                .filter(i -> !state.at("/cell/components/" + i).has("at"))
                .findFirst()
                .orElseThrow();
        ObjectNode spot = state.withObject("/spots/" + free);
        double[] times = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
          spot.put("x", spot.path("x").doubleValue() + (step < STEPS / 2 ? 1 : -1.1));
          long began = System.nanoTime();
          ask(client, server, "preview", state).required("areaM2");
          times[step] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(times);
        out.printf("| %s | %.0f | %.0f |%n", name, times[STEPS / 2], times[STEPS - 1]);
      }
    }
  }

  private static ObjectNode ask(
      HttpClient client, EditorServer server, String name, ObjectNode body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(
                server.address().resolve("/api/" + name + "?" + server.address().getQuery()))
            .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
            .build();
    return (ObjectNode)
        Json.parse(client.send(request, HttpResponse.BodyHandlers.ofString()).body(), name).node();
  }
}
