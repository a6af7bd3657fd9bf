package org.cellplan.internal.export;

import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Drawing;

/**
 * How a part of the bench is shared out over sheets that overlap. Lengths are in millimetres.
 *
 * @param left the bench's x at the left edge of the first column
 * @param top the bench's y at the top edge of the first row
 * @param frame the part of each sheet that shows the bench
 */
record Tiling(boolean sideways, Rect frame, int columns, int rows, double left, double top) {
  static final double OVERLAP = 15;

  /** Room for the titles and check bars, inside the edge that a printer cannot reach. */
  private static final double SIDE_MARGIN = 15;

  private static final double END_MARGIN = 18;
  private static final double AROUND = 5;

  /** The way round that takes fewer sheets. {@code region} is in metres. */
  static Tiling over(Rect region, Paper paper) {
    Tiling upright = over(region, paper, false);
    Tiling sideways = over(region, paper, true);
    return sideways.count() < upright.count() ? sideways : upright;
  }

  private static Tiling over(Rect region, Paper paper, boolean sideways) {
    Drawing sheet = paper.sheet(sideways);
    // Whole millimetres, so that a ruler can check where any sheet lies.
    Rect frame =
        new Rect(
            SIDE_MARGIN,
            Math.floor(sheet.width()) - SIDE_MARGIN,
            END_MARGIN,
            Math.floor(sheet.height()) - END_MARGIN);
    double across = frame.width() - OVERLAP;
    double down = frame.depth() - OVERLAP;
    int columns =
        (int) Math.max(1, Math.ceil((region.width() * 1e3 + 2 * AROUND - OVERLAP) / across));
    int rows = (int) Math.max(1, Math.ceil((region.depth() * 1e3 + 2 * AROUND - OVERLAP) / down));
    return new Tiling(
        sideways,
        frame,
        columns,
        rows,
        Math.rint(((region.minX() + region.maxX()) * 1e3 - columns * across - OVERLAP) / 2),
        Math.rint(((region.minY() + region.maxY()) * 1e3 + rows * down + OVERLAP) / 2));
  }

  long count() {
    return (long) columns * rows;
  }

  /** The part of the bench that a sheet shows. */
  Rect window(int row, int column) {
    double minX = left + column * (frame.width() - OVERLAP);
    double maxY = top - row * (frame.depth() - OVERLAP);
    return new Rect(minX, minX + frame.width(), maxY - frame.depth(), maxY);
  }

  /** A letter for the row and a number for the column, such as B3. */
  static String name(int row, int column) {
    return (row < 26 ? "" : Character.toString('A' + row / 26 - 1))
        + Character.toString('A' + row % 26)
        + (column + 1);
  }
}
