package org.cellplan.internal.export;

import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.drawing.Rects;

/** What lies round the frame of a template's sheet: margins, marks to join by, and check bars. */
final class SheetEdges {
  private static final double BAR = 100;

  private static final int BLACK = 0;

  static final Pen HAIR = Pen.line(BLACK, 0.2);

  static final Mark.Type SMALL = Mark.Type.of(2.6, Pen.GREY);

  private final Drawing sheet;
  private final Tiling tiling;
  private final Rect frame;
  private final int row;
  private final int column;

  SheetEdges(Drawing sheet, Tiling tiling, int row, int column) {
    this.sheet = sheet;
    this.tiling = tiling;
    this.row = row;
    this.column = column;
    frame = tiling.frame();
  }

  void draw() {
    margins();
    joins();
    checkBars();
  }

  /** Blanks whatever strays beyond the frame. */
  private void margins() {
    Pen blank = Pen.solid(Pen.WHITE);
    Rect all = Rects.grown(new Rect(0, sheet.width(), 0, sheet.height()), 2);
    sheet.box(new Rect(all.minX(), all.maxX(), all.minY(), frame.minY()), blank);
    sheet.box(new Rect(all.minX(), all.maxX(), frame.maxY(), all.maxY()), blank);
    sheet.box(new Rect(all.minX(), frame.minX(), all.minY(), all.maxY()), blank);
    sheet.box(new Rect(frame.maxX(), all.maxX(), all.minY(), all.maxY()), blank);
    sheet.box(frame, Pen.line(Pen.GREY, 0.15));
  }

  /**
   * A sheet is cut along its top and left edges, which then lie on its neighbours' dashed lines.
   */
  private void joins() {
    Pen dashed = HAIR.dashed(2);
    double right = frame.maxX() - Tiling.OVERLAP;
    double bottom = frame.maxY() - Tiling.OVERLAP;
    double middleX = (frame.minX() + frame.maxX()) / 2;
    double middleY = (frame.minY() + frame.maxY()) / 2;
    if (column > 0) {
      targets(frame.minX(), false);
      sheet.text(
          frame.minX() - 1.5,
          middleY,
          "cut here, and lay on " + Tiling.name(row, column - 1),
          SMALL.centred().turned());
    }
    if (column + 1 < tiling.columns()) {
      sheet.line(dashed, right, frame.minY(), right, frame.maxY());
      targets(right, false);
      sheet.text(
          frame.maxX() + 3.5,
          middleY,
          Tiling.name(row, column + 1) + " covers this edge, up to the dashed line",
          SMALL.centred().turned());
    }
    if (row > 0) {
      targets(frame.minY(), true);
      sheet.text(
          middleX,
          frame.minY() - 1.5,
          "cut here, and lay on " + Tiling.name(row - 1, column),
          SMALL.centred());
    }
    if (row + 1 < tiling.rows()) {
      sheet.line(dashed, frame.minX(), bottom, frame.maxX(), bottom);
      targets(bottom, true);
      sheet.text(
          middleX,
          frame.maxY() + 3.3,
          Tiling.name(row + 1, column) + " covers this edge, up to the dashed line",
          SMALL.centred());
    }
  }

  private void targets(double at, boolean level) {
    double[] along =
        level
            ? new double[] {frame.minX() + 25, frame.maxX() - 25}
            : new double[] {frame.minY() + 25, frame.maxY() - 25};
    for (double place : along) {
      double x = level ? place : at;
      double y = level ? at : place;
      sheet.dot(x, y, 2.8, HAIR);
      sheet.cross(x, y, 4, HAIR);
      sheet.line(HAIR, x - 2, y - 2, x + 2, y + 2);
      sheet.line(HAIR, x - 2, y + 2, x + 2, y - 2);
    }
  }

  /** One each way, since a printer can stretch a page in the direction of its feed alone. */
  private void checkBars() {
    double y = frame.maxY() + 8;
    double x = frame.minX() - 7;
    double start = frame.minX();
    double foot = frame.maxY();
    sheet.box(new Rect(start, start + BAR, y, y + 1), Pen.solid(BLACK));
    sheet.box(new Rect(x - 1, x, foot - BAR, foot), Pen.solid(BLACK));
    for (int mm = 0; mm <= BAR; mm += 10) {
      sheet.line(HAIR, start + mm, y, start + mm, y - (mm % 50 == 0 ? 2.5 : 1.5));
      sheet.line(HAIR, x, foot - mm, x + (mm % 50 == 0 ? 2.5 : 1.5), foot - mm);
    }
    sheet.text(
        start + BAR + 3,
        y + 1,
        "Both bars must measure 100 mm. Print at actual size.",
        Mark.Type.of(2.8, Pen.INK));
  }
}
