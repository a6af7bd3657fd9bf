package org.cellplan.internal.cli;

import org.cellplan.internal.io.InputException;
import org.cellplan.internal.path.PathPlanner;
import org.cellplan.internal.path.RrtStar;
import picocli.CommandLine.Option;

/** {@code --planner}. */
final class PlannerOptions {
  @Option(
      names = "--planner",
      paramLabel = "NAME",
      order = 700,
      description = "builtin (the default).")
  String name = "builtin";

  PathPlanner planner() {
    if (!name.equals("builtin")) {
      throw new InputException("--planner: \"" + name + "\" is not known; choose builtin");
    }
    return RrtStar.DEFAULT;
  }
}
