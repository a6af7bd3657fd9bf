package org.cellplan.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.JsonNode;

/** One run of the command, with what it printed. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Invocation(status, out.toString(), err.toString());
  }

  static Invocation succeeding(Object... arguments) {
    Invocation run = of(arguments);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  JsonNode json() {
    return Json.parse(out, "standard output").node();
  }

  /** It must have ended as bad input, for this cause. */
  void assertRefused(String cause) {
    assertThat(err).contains(cause);
    assertThat(status).isEqualTo(2);
  }
}
