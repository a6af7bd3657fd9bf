package org.cellplan.internal.chart;

import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;

/** Two scales on a frame of the paper. */
record Axes(Rect frame, Scale across, Scale up) {
  /** Draws the grid, with its figures below and to the left. */
  void draw(Drawing drawing, Mark.Type type) {
    Pen pen = Pen.line(Pen.FAINT, 0.6);
    for (double tick : across.ticks()) {
      double x = across.place(tick, frame.minX(), frame.maxX());
      drawing.line(pen, x, frame.minY(), x, frame.maxY());
      drawing.text(x, frame.maxY() + 1.45 * type.size(), across.label(tick), type.centred());
    }
    for (double tick : up.ticks()) {
      double y = up.place(tick, frame.maxY(), frame.minY());
      drawing.line(pen, frame.minX(), y, frame.maxX(), y);
      drawing.text(
          frame.minX() - 0.55 * type.size(), y + 0.33 * type.size(), up.label(tick), type.ending());
    }
  }

  /** Where a point in the units of the axes lies on the paper. */
  Mark.Point place(Mark.Point point) {
    return new Mark.Point(
        across.place(point.x(), frame.minX(), frame.maxX()),
        up.place(point.y(), frame.maxY(), frame.minY()));
  }
}
