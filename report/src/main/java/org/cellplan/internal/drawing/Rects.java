package org.cellplan.internal.drawing;

import org.cellplan.internal.cell.Rect;

/** What drawing needs of rectangles. */
public final class Rects {
  private Rects() {}

  /** The part of {@code rect} inside {@code to}, which it must overlap. */
  public static Rect clipped(Rect rect, Rect to) {
    return new Rect(
        Math.max(rect.minX(), to.minX()),
        Math.min(rect.maxX(), to.maxX()),
        Math.max(rect.minY(), to.minY()),
        Math.min(rect.maxY(), to.maxY()));
  }

  public static Rect grown(Rect rect, double by) {
    return new Rect(rect.minX() - by, rect.maxX() + by, rect.minY() - by, rect.maxY() + by);
  }
}
