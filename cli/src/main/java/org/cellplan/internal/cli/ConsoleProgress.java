package org.cellplan.internal.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cellplan.internal.design.CellLoader;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.task.Progress;
import org.jspecify.annotations.Nullable;

/** Progress on standard error: a bar on a terminal, and plain lines in a log. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 10_000_000_000L;
  private static final int WIDTH = 76;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;

  /** Java 17 cannot ask about standard error alone, so the launcher does. */
  private final boolean terminal = Boolean.getBoolean("cellplan.terminal");

  private @Nullable ProgressBar bar;
  private String stage = "";
  private long total;
  private long done;
  private long began;
  private long lastLine;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void begin(String name, long steps) {
    close();
    stage = name;
    total = steps;
    done = 0;
    began = System.nanoTime();
    lastLine = began;
    if (terminal) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(150)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> err.append('\r').append(line).flush(), WIDTH))
              .build();
    }
  }

  @Override
  public synchronized void advance(long steps) {
    done += steps;
    if (bar != null) {
      bar.stepBy(steps);
    } else if (!stage.isEmpty() && System.nanoTime() - lastLine > QUIET_NANOS) {
      lastLine = System.nanoTime();
      err.println(stage + ": " + done + " of " + total);
    }
    if (done >= total) {
      close();
    }
  }

  @Override
  public synchronized void note(String message) {
    wipe();
    err.println(TextTable.printable(message));
  }

  @Override
  public void end() {
    close();
  }

  /** Something that was assumed or left out in reading a cell. */
  void remark(String text) {
    note("note: " + text);
  }

  /** A reader of cells that reports here. */
  CellLoader cells() {
    return new CellLoader(this::remark, this);
  }

  /** Ends the stage under way, if any. */
  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    if (!stage.isEmpty()) {
      note(
          stage
              + ": "
              + done
              + " of "
              + total
              + " in "
              + Numbers.fixed((System.nanoTime() - began) / 1e9, 1)
              + " s");
      stage = "";
    }
  }

  private void wipe() {
    if (terminal) {
      err.append(ERASE_LINE);
    }
  }
}
