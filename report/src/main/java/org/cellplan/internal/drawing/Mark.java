package org.cellplan.internal.drawing;

import java.util.List;

/** One thing on a {@link Drawing}. */
public sealed interface Mark {
  /** A place on the paper: x to the right and y down. */
  record Point(double x, double y) {}

  record Stroke(List<Point> points, boolean closed, Pen pen) implements Mark {}

  /** One line of text, whose baseline passes through {@code at}. */
  record Text(Point at, String text, Type type) implements Mark {}

  /**
   * How text is set.
   *
   * @param anchor the share of the text that lies before its point: 0, 0.5 or 1
   * @param upright whether it reads from the bottom to the top
   */
  record Type(double size, int colour, double anchor, boolean bold, boolean upright) {
    public static Type of(double size, int colour) {
      return new Type(size, colour, 0, false, false);
    }

    public Type centred() {
      return new Type(size, colour, 0.5, bold, upright);
    }

    public Type ending() {
      return new Type(size, colour, 1, bold, upright);
    }

    public Type heavy() {
      return new Type(size, colour, anchor, true, upright);
    }

    public Type turned() {
      return new Type(size, colour, anchor, bold, true);
    }
  }
}
