package org.cellplan.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Role;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.result.VerifiedLayout;

/** A layout from above, x to the right and y up, dimensioned from the robot's base. */
public final class TopView {
  private static final double WIDTH = 720;

  private static final double SIDE = 66;
  private static final double TOP = 44;
  private static final double TALLEST = 560;
  private static final double LINE = 16;
  private static final int REACH_FILL = 0xeef7f0;
  private static final Pen REACH_EDGE = Pen.line(0x4c9a62, 1).dashed(6);
  private static final Pen THIN = Pen.line(Pen.GREY, 0.7);
  private static final Pen GUIDE = Pen.line(Pen.FAINT, 0.6);
  private static final Mark.Type FIGURE = Mark.Type.of(11.5, Pen.INK);
  private static final Mark.Type NOTE = Mark.Type.of(11.5, Pen.GREY);

  private final Cell cell;
  private final Layout layout;
  private final Reach reach;
  private final Lettering lettering;

  /** The part of the bench that is shown. */
  private final Rect window;

  /** The same on the paper. */
  private final Rect frame;

  private final double scale;

  private record Label(Rect room, String text, Mark.Type type) {}

  public TopView(Cell cell, Layout layout, Reach reach, Lettering lettering) {
    this.cell = cell;
    this.layout = layout;
    this.reach = reach;
    this.lettering = lettering;
    Rect wanted = wanted();
    double across = WIDTH - 2 * SIDE;
    scale = Math.min(across / wanted.width(), TALLEST / wanted.depth());
    double spare = (across / scale - wanted.width()) / 2;
    window = new Rect(wanted.minX() - spare, wanted.maxX() + spare, wanted.minY(), wanted.maxY());
    frame = new Rect(SIDE, SIDE + across, TOP, TOP + window.depth() * scale);
  }

  /** A layout's drawing as a file, with its name and figures beneath. */
  public static String svg(Cell cell, VerifiedLayout layout, Reach reach) {
    String title = Figures.title(cell, layout);
    return Svg.of(
        new TopView(cell, layout.layout(), reach, Lettering.ESTIMATED)
            .keyed(title + " · " + Figures.summary(cell, layout)),
        title);
  }

  /** The layout, the obstacles near it, and the edge of the reach behind the table. */
  private Rect wanted() {
    Rect outline = layout.outline(cell);
    Placement table = layout.table();
    double stretch = reach.outer() / Math.max(1e-6, Math.hypot(table.x(), table.y()));
    Rect wanted = outline.union(Rect.centred(table.x() * stretch, table.y() * stretch, 0, 0));
    // The edge bulges most on the nearest axis.
    wanted =
        wanted.union(
            Math.abs(table.x()) > Math.abs(table.y())
                ? Rect.centred(Math.copySign(reach.outer(), table.x()), 0, 0, 0)
                : Rect.centred(0, Math.copySign(reach.outer(), table.y()), 0, 0));
    double span = Math.max(outline.width(), outline.depth());
    Rect near = Rects.grown(outline, 0.25 * span);
    for (Placement placement : layout.placements()) {
      Rect footprint = placement.footprint();
      if (footprint.gapTo(near) < 0) {
        // A long wall is cut short, or it would shrink all the rest.
        boolean modest = Math.max(footprint.width(), footprint.depth()) < span;
        wanted = wanted.union(modest ? footprint : Rects.clipped(footprint, near));
      }
    }
    return Rects.grown(wanted, 0.04 * Math.max(wanted.width(), wanted.depth()));
  }

  /** The view alone. A component too small for its name shows its number in the cell. */
  public Drawing plain() {
    return draw(List.of());
  }

  /** The view above a key to the numbered components, and a caption if one is given. */
  public Drawing keyed(String caption) {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < layout.placements().size(); i++) {
      Placement placement = layout.placements().get(i);
      if (isShown(placement) && name(placement).isEmpty()) {
        notes.add("#" + (i + 1) + " " + placement.component().name());
      }
    }
    return draw(
        Stream.of(String.join("  ·  ", notes), caption)
            .filter(text -> !text.isEmpty())
            .flatMap(text -> lettering.wrap(text, frame.width() / FIGURE.size()).stream())
            .toList());
  }

  private Drawing draw(List<String> notes) {
    double foot = frame.maxY() + 82;
    Drawing drawing = new Drawing(WIDTH, foot + LINE * notes.size() + 12);
    ground(drawing);
    ordinates(drawing);
    robot(drawing);
    components(drawing);
    overall(drawing);
    drawing.cross(SIDE + 4, foot - 4, 4, Pen.line(Pen.INK, 1));
    drawing.text(SIDE + 13, foot, "work point", NOTE);
    drawing.box(Rect.centred(SIDE + 94, foot - 4, 14, 9), REACH_EDGE.filled(REACH_FILL).dashed(3));
    drawing.text(
        SIDE + 106,
        foot,
        "reach, tool down: "
            + Numbers.fixed(reach.inner() * 1e3, 0)
            + " to "
            + Numbers.fixed(reach.outer() * 1e3, 0)
            + " mm",
        NOTE);
    drawing.text(frame.maxX(), foot, "centres in mm from the robot's base", NOTE.ending());
    for (int i = 0; i < notes.size(); i++) {
      drawing.text(SIDE, foot + LINE * (i + 1) + 2, notes.get(i), FIGURE);
    }
    return drawing;
  }

  private void ground(Drawing drawing) {
    List<Vec3> edge = new ArrayList<>(reach.arc(reach.inner()));
    Collections.reverse(edge);
    edge.addAll(reach.arc(reach.outer()));
    drawing.stroke(edge.stream().map(this::withinFrame).toList(), true, Pen.solid(REACH_FILL));
    for (double radius : new double[] {reach.inner(), reach.outer()}) {
      List<Mark.Point> run = new ArrayList<>();
      for (Vec3 point : reach.arc(radius)) {
        if (Rect.centred(point.x(), point.y(), 0, 0).overhang(window) <= 0) {
          run.add(withinFrame(point));
        } else if (!run.isEmpty()) {
          drawing.stroke(run, false, REACH_EDGE);
          run.clear();
        }
      }
      if (!run.isEmpty()) {
        drawing.stroke(run, false, REACH_EDGE);
      }
    }
    Rect bench = cell.bench();
    if (bench != null) {
      benchEdges(drawing, bench);
    }
    drawing.box(frame, GUIDE);
  }

  private void benchEdges(Drawing drawing, Rect bench) {
    Rect top = onPaper(bench);
    Pen pen = Pen.line(0x8a7355, 1.6);
    Mark.Type type = Mark.Type.of(10, 0x8a7355);
    for (double x : new double[] {bench.minX(), bench.maxX()}) {
      if (x > window.minX() && x < window.maxX()) {
        drawing.line(pen, x(x), top.minY(), x(x), top.maxY());
        drawing.text(
            x(x) + (x > 0 ? -5 : 12), top.minY() + 6, "bench edge", type.turned().ending());
      }
    }
    for (double y : new double[] {bench.minY(), bench.maxY()}) {
      if (y > window.minY() && y < window.maxY()) {
        drawing.line(pen, top.minX(), y(y), top.maxX(), y(y));
        drawing.text(top.maxX() - 20, y(y) + (y > 0 ? 12 : -5), "bench edge", type.ending());
      }
    }
  }

  private void robot(Drawing drawing) {
    Rect base = onPaper(cell.robotFootprint());
    drawing.box(base, Pen.line(Pen.GREY, 1.2).filled(0xeceff3));
    double arm = Math.max(14, Math.min(44, 0.3 * Math.min(base.width(), base.depth())));
    Pen pen = Pen.line(Pen.INK, 1.2);
    drawing.arrow(x(0), y(0), x(0) + arm, y(0), 7, pen);
    drawing.arrow(x(0), y(0), x(0), y(0) - arm, 7, pen);
    drawing.dot(x(0), y(0), 3, pen.filled(Pen.WHITE));
    drawing.text(x(0) + arm + 3, y(0) + 4, "x", FIGURE);
    drawing.text(x(0), y(0) - arm - 5, "y", FIGURE.centred());
    drawing.text(x(0), y(0) + 19, "robot", NOTE.centred());
  }

  private void components(Drawing drawing) {
    List<Placement> shown =
        layout.placements().stream()
            .filter(this::isShown)
            .sorted(Comparator.comparingDouble(placement -> placement.component().top()))
            .toList();
    for (Placement placement : shown) {
      Pen pen = Pen.of(placement.component(), 1.1);
      drawing.box(onPaper(placement.footprint()), pen);
      if (placement.component().walls() > 0) {
        drawing.box(
            onPaper(Rects.grown(placement.footprint(), -placement.component().walls())),
            Pen.line(pen.stroke(), 0.6));
      }
    }
    for (Placement placement : shown) {
      if (placement.component().isStation()) {
        drawing.cross(x(placement.x()), y(placement.y()), 3.5, Pen.line(Pen.INK, 1));
      }
      String number = "#" + (layout.placements().indexOf(placement) + 1);
      Label label =
          name(placement)
              .or(() -> fitted(placement, number))
              .orElseGet(
                  () ->
                      new Label(
                          room(placement, false), number, Mark.Type.of(8, Pen.INK).centred()));
      double drop = 0.35 * label.type().size();
      drawing.text(
          (label.room().minX() + label.room().maxX()) / 2 + (label.type().upright() ? drop : 0),
          (label.room().minY() + label.room().maxY()) / 2 + (label.type().upright() ? 0 : drop),
          label.text(),
          label.type());
    }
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

  /** Where a label goes: above or left of a work point, else in the middle. */
  private Rect room(Placement placement, boolean upright) {
    Rect box = onPaper(placement.footprint());
    if (!placement.component().isStation()) {
      return box;
    }
    double x = x(placement.x());
    double y = y(placement.y());
    return upright
        ? new Rect(Math.max(box.minX(), x - 20), x - 3, box.minY(), box.maxY())
        : new Rect(box.minX(), box.maxX(), Math.max(box.minY(), y - 20), y - 3);
  }

  private void ordinates(Drawing drawing) {
    List<Placement> placed =
        layout.placements().stream().filter(p -> p.component().role() != Role.OBSTACLE).toList();
    for (Placement placement : placed) {
      double x = x(placement.x());
      double y = y(placement.y());
      drawing.line(GUIDE, frame.minX(), y, x, y, x, frame.maxY());
    }
    drawing.line(GUIDE, frame.minX(), y(0), x(0), y(0), x(0), frame.maxY());

    double[] xs = centres(placed, Placement::x);
    double pitch = Math.min(13, frame.width() / xs.length);
    Mark.Type type = Mark.Type.of(pitch * 0.88, Pen.INK).ending();
    double[] at =
        Ordinates.spread(
            Arrays.stream(xs).map(this::x).toArray(), pitch, frame.minX(), frame.maxX());
    double edge = frame.maxY();
    for (int i = 0; i < xs.length; i++) {
      drawing.line(THIN, x(xs[i]), edge, x(xs[i]), edge + 4, at[i], edge + 14, at[i], edge + 18);
      drawing.text(at[i] + 0.3 * pitch, edge + 21, Figures.mm(xs[i]), type.turned());
    }

    double[] downs = centres(placed, placement -> -placement.y());
    pitch = Math.min(13, frame.depth() / downs.length);
    type = Mark.Type.of(pitch * 0.88, Pen.INK).ending();
    at =
        Ordinates.spread(
            Arrays.stream(downs).map(down -> y(-down)).toArray(),
            pitch,
            frame.minY(),
            frame.maxY());
    for (int i = 0; i < downs.length; i++) {
      double y = y(-downs[i]);
      drawing.line(THIN, SIDE, y, SIDE - 4, y, SIDE - 14, at[i], SIDE - 18, at[i]);
      drawing.text(SIDE - 21, at[i] + 0.3 * pitch, Figures.mm(-downs[i]), type);
    }
  }

  private static double[] centres(List<Placement> placed, ToDoubleFunction<Placement> coordinate) {
    return DoubleStream.concat(DoubleStream.of(0), placed.stream().mapToDouble(coordinate))
        .map(metres -> Numbers.round(metres * 1e3, 1) / 1e3)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The rectangle whose area counts, with its width and depth. */
  private void overall(Drawing drawing) {
    Rect outline = layout.outline(cell);
    Rect box = onPaper(outline);
    drawing.box(box, Pen.line(Pen.INK, 0.7).dashed(3));
    double y = TOP - 14;
    double x = frame.maxX() + 14;
    double middleX = (box.minX() + box.maxX()) / 2;
    double middleY = (box.minY() + box.maxY()) / 2;
    for (double end : new double[] {box.minX(), box.maxX()}) {
      drawing.line(GUIDE, end, box.minY(), end, y - 5);
      drawing.arrow(middleX, y, end, y, 7, THIN);
    }
    for (double end : new double[] {box.minY(), box.maxY()}) {
      drawing.line(GUIDE, box.maxX(), end, x + 5, end);
      drawing.arrow(x, middleY, x, end, 7, THIN);
    }
    Mark.Type type = Mark.Type.of(13, Pen.INK).centred().heavy();
    drawing.text(middleX, y - 6, Numbers.mm(outline.width()), type);
    drawing.text(x + 17, middleY, Numbers.mm(outline.depth()), type.turned());
  }

  private boolean isShown(Placement placement) {
    return placement.footprint().gapTo(window) < 0;
  }

  private double x(double metres) {
    return frame.minX() + (metres - window.minX()) * scale;
  }

  private double y(double metres) {
    return frame.minY() + (window.maxY() - metres) * scale;
  }

  private Mark.Point withinFrame(Vec3 point) {
    return new Mark.Point(
        Scalars.clamp(x(point.x()), frame.minX(), frame.maxX()),
        Scalars.clamp(y(point.y()), frame.minY(), frame.maxY()));
  }

  private Rect onPaper(Rect rect) {
    return Rects.clipped(
        new Rect(x(rect.minX()), x(rect.maxX()), y(rect.maxY()), y(rect.minY())), frame);
  }
}
