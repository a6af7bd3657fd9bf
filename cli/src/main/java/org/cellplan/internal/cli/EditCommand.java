package org.cellplan.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.cellplan.internal.editor.EditorServer;
import org.cellplan.internal.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    description =
        "Draw a cell in the browser, see what a move costs, and verify or design it there.",
    footer = {
      "",
      "The first line printed is the address to open. Ctrl-C ends the editor.",
      "",
      "Example:",
      "  cellplan edit my-cell.json"
    })
final class EditCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "CELL",
      description =
          "The cell file. If there is none yet, the editor offers examples to start from.")
  Path file = Path.of("");

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 1,
      description = "On 127.0.0.1. Default: any free one.")
  int port;

  @Option(names = "--no-browser", order = 2, description = "Only print the address.")
  boolean noBrowser;

  @Override
  void execute(ConsoleProgress progress) {
    try (EditorServer server = EditorServer.start(file, (int) inRange("--port", port, 0, 65535))) {
      String address = server.address().toString();
      out().println(json ? Json.object().put("address", address).toString() : address);
      out().flush();
      progress.note(
          !noBrowser && open(address)
              ? "The editor is opening in your browser. Ctrl-C here ends it."
              : "Open that address in a browser. Ctrl-C here ends the editor.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Through the system's own opener, since java.awt.Desktop needs native libraries that a headless
   * Java lacks.
   */
  private static boolean open(String address) {
    String system = System.getProperty("os.name", "");
    boolean windows = system.startsWith("Windows");
    boolean mac = system.startsWith("Mac");
    if (!windows
        && !mac
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      return false;
    }
    try {
      new ProcessBuilder(
              windows
                  ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                  : List.of(mac ? "open" : "xdg-open", address))
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }
}
