package org.cellplan.internal.drawing;

import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Slot;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;

/**
 * Which part of the bench a top view shows, and where that lies on the paper.
 *
 * @param window on the bench, in metres
 * @param frame the same on the paper
 */
record Viewport(Rect window, Rect frame, double scale) {
  static final double WIDTH = 720;

  private static final double SIDE = 66;

  private static final double TOP = 44;

  private static final double TALLEST = 560;

  static Viewport around(Cell cell, Layout layout, Reach reach, Rect alsoShown) {
    Rect wanted = wanted(cell, layout, reach).union(Rects.grown(alsoShown, 0.005));
    double across = WIDTH - 2 * SIDE;
    double scale = Math.min(across / wanted.width(), TALLEST / wanted.depth());
    double spare = (across / scale - wanted.width()) / 2;
    Rect window =
        new Rect(wanted.minX() - spare, wanted.maxX() + spare, wanted.minY(), wanted.maxY());
    Rect frame = new Rect(SIDE, SIDE + across, TOP, TOP + window.depth() * scale);
    return new Viewport(window, frame, scale);
  }

  /** The layout, the obstacles near it, and the edge of the reach behind the cycle's last stop. */
  private static Rect wanted(Cell cell, Layout layout, Reach reach) {
    Rect outline = layout.outline(cell);
    Slot last = cell.process().stop(cell.process().size() - 1).slot();
    BasePose base = layout.base();
    Vec3 out =
        layout
            .placementOf(last.station())
            .cellFromComponent()
            .apply(last.position())
            .minus(new Vec3(base.x(), base.y(), 0));
    double stretch = reach.outer() / Math.max(1e-6, Math.hypot(out.x(), out.y()));
    Rect wanted =
        outline.union(
            Rect.centred(base.x() + out.x() * stretch, base.y() + out.y() * stretch, 0, 0));
    // The edge bulges most on the nearest axis.
    wanted =
        wanted.union(
            Math.abs(out.x()) > Math.abs(out.y())
                ? Rect.centred(base.x() + Math.copySign(reach.outer(), out.x()), base.y(), 0, 0)
                : Rect.centred(base.x(), base.y() + Math.copySign(reach.outer(), out.y()), 0, 0));
    double span = Math.max(outline.width(), outline.depth());
    Rect near = Rects.grown(outline, 0.25 * span);
    for (Placement placement : layout.placements()) {
      Rect footprint = placement.bounds();
      if (footprint.gapTo(near) < 0) {
        // A long wall is cut short, or it would shrink all the rest.
        boolean modest = Math.max(footprint.width(), footprint.depth()) < span;
        wanted = wanted.union(modest ? footprint : Rects.clipped(footprint, near));
      }
    }
    return Rects.grown(wanted, 0.04 * Math.max(wanted.width(), wanted.depth()));
  }

  boolean isShown(Placement placement) {
    return placement.bounds().gapTo(window) < 0;
  }

  double x(double metres) {
    return frame.minX() + (metres - window.minX()) * scale;
  }

  double y(double metres) {
    return frame.minY() + (window.maxY() - metres) * scale;
  }

  Mark.Point at(Vec3 point) {
    return new Mark.Point(x(point.x()), y(point.y()));
  }

  Mark.Point withinFrame(Vec3 point) {
    return new Mark.Point(
        Scalars.clamp(x(point.x()), frame.minX(), frame.maxX()),
        Scalars.clamp(y(point.y()), frame.minY(), frame.maxY()));
  }

  Rect onPaper(Rect rect) {
    return Rects.clipped(
        new Rect(x(rect.minX()), x(rect.maxX()), y(rect.maxY()), y(rect.minY())), frame);
  }
}
