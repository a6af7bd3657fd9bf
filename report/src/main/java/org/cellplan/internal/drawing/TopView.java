package org.cellplan.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Footprint;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;

/** A layout from above, x to the right and y up, dimensioned from the cell's origin. */
public final class TopView {

  private static final double LINE = 16;
  private static final int REACH_FILL = 0xeef7f0;
  private static final Pen REACH_EDGE = Pen.line(0x4c9a62, 1).dashed(6);
  private static final Pen SWEPT = Pen.line(0xd9730d, 1.3).dashed(3);
  private static final Mark.Type FIGURE = Mark.Type.of(11.5, Pen.INK);
  private static final Mark.Type NOTE = Mark.Type.of(11.5, Pen.GREY);

  private final Cell cell;
  private final Layout layout;
  private final Reach reach;
  private final Lettering lettering;
  private final Viewport view;
  private final ComponentLabels labels;
  private final @Nullable SweptFloor swept;

  public TopView(Cell cell, Layout layout, Reach reach, Lettering lettering) {
    this(cell, layout, reach, lettering, null);
  }

  /** With the floor that the arm sweeps, if that is given. */
  public TopView(
      Cell cell, Layout layout, Reach reach, Lettering lettering, @Nullable SweptFloor swept) {
    this.swept = swept;
    this.cell = cell;
    this.layout = layout;
    this.reach = reach;
    this.lettering = lettering;
    view =
        Viewport.around(cell, layout, reach, swept == null ? layout.outline(cell) : swept.bounds());
    labels = new ComponentLabels(layout, view, lettering);
  }

  /** A layout's drawing as a file, with its name and figures beneath. */
  public static String svg(Cell cell, VerifiedLayout layout, Reach reach) {
    String title = Captions.title(cell, layout);
    return Svg.of(
        new TopView(cell, layout.layout(), reach, Lettering.ESTIMATED)
            .keyed(title + " · " + Captions.summary(cell, layout)),
        title);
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
      if (view.isShown(placement) && !labels.showsName(placement)) {
        notes.add("#" + (i + 1) + " " + placement.component().name());
      }
    }
    return draw(
        Stream.of(String.join("  ·  ", notes), caption)
            .filter(text -> !text.isEmpty())
            .flatMap(text -> lettering.wrap(text, view.frame().width() / FIGURE.size()).stream())
            .toList());
  }

  private Drawing draw(List<String> notes) {
    double foot = view.frame().maxY() + 82;
    Drawing drawing =
        new Drawing(Viewport.WIDTH, foot + LINE * (notes.size() + (swept == null ? 0 : 1)) + 12);
    ground(drawing);
    Dimensions dimensions = new Dimensions(cell, layout, view);
    dimensions.ordinates(drawing);
    robot(drawing);
    components(drawing);
    if (swept != null) {
      drawing.stroke(swept.outline().stream().map(view::withinFrame).toList(), true, SWEPT);
      drawing.line(
          SWEPT,
          view.frame().minX(),
          foot + LINE * notes.size() + 14,
          view.frame().minX() + 18,
          foot + LINE * notes.size() + 14);
      drawing.text(
          view.frame().minX() + 24,
          foot + LINE * notes.size() + 18,
          "the floor that the moving arm sweeps",
          NOTE);
    }
    dimensions.overall(drawing);
    drawing.cross(view.frame().minX() + 4, foot - 4, 4, Pen.line(Pen.INK, 1));
    drawing.text(view.frame().minX() + 13, foot, "work point", NOTE);
    drawing.box(
        Rect.centred(view.frame().minX() + 94, foot - 4, 14, 9),
        REACH_EDGE.filled(REACH_FILL).dashed(3));
    drawing.text(
        view.frame().minX() + 106,
        foot,
        reach.meaning()
            + ": "
            + Numbers.fixed(reach.inner() * 1e3, 0)
            + " to "
            + Numbers.fixed(reach.outer() * 1e3, 0)
            + " mm",
        NOTE);
    drawing.text(
        view.frame().maxX(), foot, "centres in mm from " + Captions.origin(layout), NOTE.ending());
    for (int i = 0; i < notes.size(); i++) {
      drawing.text(view.frame().minX(), foot + LINE * (i + 1) + 2, notes.get(i), FIGURE);
    }
    return drawing;
  }

  private void ground(Drawing drawing) {
    List<Vec3> edge = new ArrayList<>(reach.arc(layout.base(), reach.inner()));
    Collections.reverse(edge);
    edge.addAll(reach.arc(layout.base(), reach.outer()));
    drawing.stroke(edge.stream().map(view::withinFrame).toList(), true, Pen.solid(REACH_FILL));
    for (double radius : new double[] {reach.inner(), reach.outer()}) {
      List<Mark.Point> run = new ArrayList<>();
      for (Vec3 point : reach.arc(layout.base(), radius)) {
        if (Rect.centred(point.x(), point.y(), 0, 0).overhang(view.window()) <= 0) {
          run.add(view.withinFrame(point));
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
    drawing.box(view.frame(), Dimensions.GUIDE);
  }

  private void benchEdges(Drawing drawing, Rect bench) {
    Rect top = view.onPaper(bench);
    Pen pen = Pen.line(0x8a7355, 1.6);
    Mark.Type type = Mark.Type.of(10, 0x8a7355);
    for (double x : new double[] {bench.minX(), bench.maxX()}) {
      if (x > view.window().minX() && x < view.window().maxX()) {
        drawing.line(pen, view.x(x), top.minY(), view.x(x), top.maxY());
        drawing.text(
            view.x(x) + (x > 0 ? -5 : 12), top.minY() + 6, "bench edge", type.turned().ending());
      }
    }
    for (double y : new double[] {bench.minY(), bench.maxY()}) {
      if (y > view.window().minY() && y < view.window().maxY()) {
        drawing.line(pen, top.minX(), view.y(y), top.maxX(), view.y(y));
        drawing.text(top.maxX() - 20, view.y(y) + (y > 0 ? 12 : -5), "bench edge", type.ending());
      }
    }
  }

  private void robot(Drawing drawing) {
    BasePose pose = layout.base();
    Footprint base = pose.footprint(cell.robot());
    drawing.footprint(base, view::at, view.frame(), Pen.line(Pen.GREY, 1.2).filled(0xeceff3));
    double arm =
        Math.max(14, Math.min(44, 0.3 * view.scale() * Math.min(base.width(), base.depth())));
    Pen pen = Pen.line(Pen.INK, 1.2);
    double x = view.x(pose.x());
    double y = view.y(pose.y());
    Vec3 ahead = pose.cellFromBase().xAxis();
    drawing.arrow(x, y, x + arm * ahead.x(), y - arm * ahead.y(), 7, pen);
    drawing.arrow(x, y, x - arm * ahead.y(), y - arm * ahead.x(), 7, pen);
    drawing.dot(x, y, 3, pen.filled(Pen.WHITE));
    drawing.text(x + (arm + 7) * ahead.x(), y - (arm + 9) * ahead.y() + 4, "x", FIGURE.centred());
    drawing.text(x - (arm + 7) * ahead.y(), y - (arm + 9) * ahead.x() + 4, "y", FIGURE.centred());
    drawing.text(x, y + (ahead.x() > -0.5 && ahead.y() > -0.5 ? 19 : -10), "robot", NOTE.centred());
  }

  private void components(Drawing drawing) {
    List<Placement> shown =
        layout.placements().stream()
            .filter(view::isShown)
            .sorted(Comparator.comparingDouble(placement -> placement.component().top()))
            .toList();
    for (Placement placement : shown) {
      Pen pen = Pen.of(placement.component(), 1.1);
      drawing.footprint(placement.footprint(), view::at, view.frame(), pen);
      inside(placement)
          .forEach(
              outline ->
                  drawing.footprint(outline, view::at, view.frame(), Pen.line(pen.stroke(), 0.6)));
    }
    for (Placement placement : shown) {
      workPoints(placement, drawing);
      labels.draw(placement, drawing);
    }
  }

  /** The inside of a bin, or the outline of each shape. */
  private static Stream<Footprint> inside(Placement placement) {
    Component component = placement.component();
    if (component.isPlain()) {
      return component.walls() > 0
          ? Stream.of(placement.footprint().grown(-component.walls()))
          : Stream.empty();
    }
    return component.shapes().stream()
        .map(shape -> shape.pieces().bounds())
        .map(
            bounds -> {
              Vec3 centre = placement.cellFromComponent().apply(bounds.centre());
              return new Footprint(
                  centre.x(), centre.y(), bounds.size().x(), bounds.size().y(), placement.angle());
            })
        .distinct();
  }

  /** A cross at every slot, and an arrow along each point's way in where that is not from above. */
  private void workPoints(Placement placement, Drawing drawing) {
    Pen pen = Pen.line(Pen.INK, 1);
    placement.workPoints().stream()
        .map(view::at)
        .distinct()
        .forEach(point -> drawing.cross(point.x(), point.y(), 3.5, pen));
    Transform frame = placement.cellFromComponent();
    for (WorkPoint point : placement.component().points()) {
      Mark.Point from = view.withinFrame(frame.apply(point.at().plus(point.exit())));
      Mark.Point to = view.withinFrame(frame.apply(point.at()));
      if (Math.hypot(to.x() - from.x(), to.y() - from.y()) > 9) {
        drawing.arrow(from.x(), from.y(), to.x(), to.y(), 7, Pen.line(Pen.GREY, 0.8));
      }
    }
  }
}
