package org.cellplan.internal.design;

import java.util.function.BiPredicate;
import org.cellplan.internal.task.Progress;

/**
 * Passes a design's progress to a listener, as a stage and a share, and ends the search if that
 * answers false.
 */
public class ListenerProgress implements Progress {
  private final BiPredicate<String, Double> listener;
  private final TerminationCondition termination;
  private String stage = "";
  private long done;
  private long total = 1;

  public ListenerProgress(BiPredicate<String, Double> listener, TerminationCondition termination) {
    this.listener = listener;
    this.termination = termination;
  }

  @Override
  public synchronized void begin(String name, long steps) {
    stage = name;
    done = 0;
    total = Math.max(1, steps);
    advance(0);
  }

  @Override
  public synchronized void end() {
    advance(total);
  }

  @Override
  public synchronized void advance(long steps) {
    done += steps;
    if (!listener.test(stage, Math.min(1, (double) done / total))) {
      termination.cancel();
    }
  }
}
