package org.cellplan.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** What tests need from outside the repository. */
public final class Outside {
  private Outside() {}

  /** Skips the test if a program is missing, but fails it in CI. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      fail(what + " is missing, and CI must have it");
    }
    assumeTrue(present, what + " is missing");
  }

  /** The folder of vendors' robot files; the test is skipped where it is not given. */
  public static Path vendorRobots() {
    String folder = System.getenv("CELLPLAN_ROBOTS");
    assumeTrue(folder != null && !folder.isEmpty(), "CELLPLAN_ROBOTS is not set");
    return Path.of(folder);
  }
}
