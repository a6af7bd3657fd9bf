package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellplan.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands as they are written, on its cell. */
class TutorialTest {
  @TempDir Path folder;

  @Test
  void itGoesFromAFileToAMovingArm() throws Exception {
    String page = Files.readString(Cells.ROOT.resolve("docs/tutorial.md"));
    Files.writeString(
        folder.resolve("my-line.yaml"),
        page.substring(page.indexOf("robot: {"), page.indexOf("```", page.indexOf("robot: {"))));
    List<Process> servers = new ArrayList<>();
    String address = "";
    String last = "";
    try {
      for (String line : page.lines().filter(text -> text.startsWith("./cellplan ")).toList()) {
        List<String> words =
            Stream.of(
                    line.replace("--port 9090", "--port 0")
                        .replace("ws://127.0.0.1:9090", address + " --yes")
                        .split(" ", -1))
                .skip(1)
                .map(word -> word.startsWith("my-line") ? folder.resolve(word).toString() : word)
                .toList();
        if (List.of("edit", "simulate-robot").contains(words.get(0))) {
          address = serve(words, servers);
        } else {
          last = Invocation.succeeding(words.toArray()).out();
        }
      }
    } finally {
      servers.forEach(Process::destroyForcibly);
    }
    assertThat(last).contains("tray.slot#4");
    assertThat(folder.resolve("my-line.svg")).content().contains(">tester<");
    assertThat(folder.resolve("my-line.pdf")).isNotEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("my-line-result/measured-L01-1.csv")))
        .hasSize(1 + 16);
  }

  /** Starts a command that keeps running, and gives the address that it prints. */
  private String serve(List<String> words, List<Process> servers) throws Exception {
    Path log = folder.resolve(words.get(0) + ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words);
    if (words.get(0).equals("edit")) {
      command.add("--no-browser");
    }
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    servers.add(process);
    while (true) {
      Matcher address =
          Pattern.compile("(\\w+://127\\.0\\.0\\.1:\\d+)\\D").matcher(Files.readString(log));
      if (address.find()) {
        return address.group(1);
      }
      assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as(Files.readString(log)).isFalse();
    }
  }
}
