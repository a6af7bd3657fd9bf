package org.cellplan.internal.drawing;

import java.util.Optional;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;

/** The components' names in a top view, or their numbers where a name does not fit. */
record ComponentLabels(Layout layout, Viewport view, Lettering lettering) {
  private record Label(Rect room, String text, Mark.Type type) {}

  boolean showsName(Placement placement) {
    return name(placement).isPresent();
  }

  void draw(Placement placement, Drawing drawing) {
    String number = "#" + (layout.placements().indexOf(placement) + 1);
    Label label =
        name(placement)
            .or(() -> fitted(placement, number))
            .orElseGet(
                () ->
                    new Label(room(placement, false), number, Mark.Type.of(8, Pen.INK).centred()));
    double drop = 0.35 * label.type().size();
    drawing.text(
        (label.room().minX() + label.room().maxX()) / 2 + (label.type().upright() ? drop : 0),
        (label.room().minY() + label.room().maxY()) / 2 + (label.type().upright() ? 0 : drop),
        label.text(),
        label.type());
  }

  private Optional<Label> name(Placement placement) {
    String name = placement.component().name();
    // Such a name would pass for another component's number.
    return name.startsWith("#") ? Optional.empty() : fitted(placement, name);
  }

  private Optional<Label> fitted(Placement placement, String text) {
    for (boolean upright : new boolean[] {false, true}) {
      Rect room = room(placement, upright);
      double along = upright ? room.depth() : room.width();
      double across = upright ? room.width() : room.depth();
      double size = Math.min(12.5, Math.min(across, (along - 3) / lettering.width(text)));
      if (size >= 8.5) {
        Mark.Type type = Mark.Type.of(size, Pen.INK).centred();
        return Optional.of(new Label(room, text, upright ? type.turned() : type));
      }
    }
    return Optional.empty();
  }

  /**
   * The rectangle around an oblique footprint overlaps its neighbours, so a label keeps to one that
   * lies inside it.
   */
  private static Rect inner(Placement placement) {
    Footprint footprint = placement.footprint();
    Rect bounds = footprint.bounds();
    double share =
        footprint.isSquareToAxes() ? 1 : footprint.width() * footprint.depth() / bounds.area();
    return Rect.centred(
        placement.x(), placement.y(), share * bounds.width(), share * bounds.depth());
  }

  /** Where a label goes: above or left of a work point, else in the middle. */
  private Rect room(Placement placement, boolean upright) {
    Rect box = view.onPaper(inner(placement));
    if (!placement.component().isStation()) {
      return box;
    }
    double x = view.x(placement.x());
    double y = view.y(placement.y());
    return upright
        ? new Rect(Math.max(box.minX(), x - 20), x - 3, box.minY(), box.maxY())
        : new Rect(box.minX(), box.maxX(), Math.max(box.minY(), y - 20), y - 3);
  }
}
