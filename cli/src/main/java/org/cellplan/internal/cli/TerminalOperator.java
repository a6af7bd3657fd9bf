package org.cellplan.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellplan.internal.run.Operator;
import org.cellplan.internal.run.Runner;
import org.cellplan.internal.task.Progress;
import org.jline.utils.Signals;

/**
 * The person at the terminal, who is asked before the arm moves and can stop it with a key.
 *
 * @param confirmed whether they have agreed beforehand
 */
record TerminalOperator(Progress progress, boolean confirmed) implements Operator {
  /** Ctrl-Z is among them, since a suspended client would leave a moving arm unwatched. */
  private static final List<String> SIGNALS = List.of("INT", "TERM", "HUP", "TSTP");

  @Override
  public void tell(String line) {
    progress.note(line);
  }

  @Override
  public boolean agrees() {
    if (confirmed) {
      return true;
    }
    tell("Is the cell clear, and the emergency stop in reach? Move the arm? [y/N]");
    try {
      String reply =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
      return reply != null && reply.strip().matches("(?i)y|yes");
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Runs with the terminal's signals made to stop the arm. */
  static void runStoppably(Runner runner, URI address) {
    Map<String, Object> earlier = new HashMap<>();
    for (String signal : SIGNALS) {
      String reason =
          signal.equals("INT") ? "interrupted by Ctrl-C" : "interrupted by SIG" + signal;
      earlier.put(signal, Signals.register(signal, () -> runner.requestStop(reason)));
    }
    try {
      runner.run(address);
    } finally {
      earlier.forEach(Signals::unregister);
    }
  }
}
