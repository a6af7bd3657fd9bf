package org.cellplan.internal.design;

import java.util.concurrent.atomic.AtomicBoolean;

/** How long the user will wait: a time limit, and Ctrl-C. Safe for many threads. */
public final class TerminationCondition {
  // The shares of the limit by which stages give way, so that the rest is left for verification.
  private static final double SAMPLING = 0.25;
  private static final double SEARCHING = 0.7;

  private final long began = System.nanoTime();
  private final double seconds;
  private final AtomicBoolean interrupted = new AtomicBoolean();
  private volatile boolean searching;

  /** A limit in seconds, which may be infinite. */
  public TerminationCondition(double seconds) {
    this.seconds = seconds;
  }

  public static TerminationCondition endless() {
    return new TerminationCondition(Double.POSITIVE_INFINITY);
  }

  /** Asks for the best so far. False if there is none yet, or if it was asked for before. */
  public boolean interrupt() {
    return searching && !interrupted.getAndSet(true);
  }

  /** Asks for the best so far, however little that is. */
  public void cancel() {
    interrupted.set(true);
  }

  void searchBegins() {
    searching = true;
  }

  boolean endsSampling() {
    return interrupted.get() || isPast(SAMPLING);
  }

  boolean endsSearch() {
    return interrupted.get() || isPast(SEARCHING);
  }

  private boolean isPast(double share) {
    return Double.isFinite(seconds) && (System.nanoTime() - began) / 1e9 > share * seconds;
  }
}
