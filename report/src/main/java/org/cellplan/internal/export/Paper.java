package org.cellplan.internal.export;

import org.cellplan.internal.drawing.Drawing;

/** A size of paper, upright. */
public enum Paper {
  A4(210, 297),
  LETTER(215.9, 279.4);

  private final double width;
  private final double height;

  Paper(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** An empty sheet, in millimetres. */
  Drawing sheet(boolean sideways) {
    return sideways ? new Drawing(height, width) : new Drawing(width, height);
  }

  String label() {
    return this == A4 ? "A4" : "Letter";
  }
}
