package org.cellplan.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What tests need from outside the repository. */
public final class Outside {
  /** The one that Debian's packages install into. */
  public static final String PYTHON = "/usr/bin/python3";

  private Outside() {}

  /** Skips the test if a program is missing, but fails it in CI. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      fail(what + " is missing, and CI must have it");
    }
    assumeTrue(present, what + " is missing");
  }

  /** The folder of vendors' robot files. */
  public static Path vendorRobots() {
    String folder = System.getenv().getOrDefault("CELLPLAN_ROBOTS", "");
    require(
        !folder.isEmpty() && Files.isDirectory(Path.of(folder)),
        "the folder that CELLPLAN_ROBOTS names");
    return Path.of(folder);
  }

  /** Whether a command can be started, and succeeds. */
  public static boolean runs(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** What a command prints. It must succeed. */
  public static String output(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isZero();
    return text;
  }
}
