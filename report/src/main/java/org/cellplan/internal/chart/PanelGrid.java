package org.cellplan.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;

/** Draws panels in rows, all to one scale so that they can be compared by eye. */
public final class PanelGrid {
  private static final double LEFT = 28;
  private static final double TOP = 62;
  private static final double LEGEND_STEP = 112;

  /** Told apart with any common colour blindness. */
  static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x56b4e9, 0xcc79a7, 0x009e73, 0xd55e00, 0x6b4aa0, Pen.INK, Pen.GREY,
    0x999933
  };

  private static final Mark.Type LABEL = Mark.Type.of(12, Pen.INK);
  private static final Mark.Type SMALL = Mark.Type.of(10, Pen.GREY);

  private final List<Panel> panels;
  private final int columns;
  private final double side;
  private final Scale across;
  private final Scale up;
  private final Drawing drawing;

  /** The words around a grid. */
  public record Captions(String title, String across, String up) {}

  private PanelGrid(
      Captions captions, List<Panel> panels, int columns, double side, Scale across, Scale up) {
    this.panels = panels;
    this.columns = columns;
    this.side = side;
    this.across = across;
    this.up = up;
    Rect last = frame(panels.size() - 1);
    drawing =
        new Drawing(
            Math.max(
                LEFT + Math.max(4, names().size()) * LEGEND_STEP, frame(columns - 1).maxX() + 24),
            last.maxY() + 52);
    drawing.text(LEFT, 26, captions.title(), Mark.Type.of(15, Pen.INK).heavy());
    drawing.text(
        (frame(0).minX() + frame(columns - 1).maxX()) / 2,
        last.maxY() + 40,
        captions.across(),
        LABEL.centred());
    drawing.text(18, (frame(0).minY() + last.maxY()) / 2, captions.up(), LABEL.centred().turned());
    IntStream.range(0, panels.size()).forEach(this::axes);
  }

  /** Dots, with the diagonal on which the two figures agree. */
  public static Drawing agreement(Captions captions, List<Panel> panels, int columns) {
    DoubleSummaryStatistics range = range(panels, Mark.Point::x);
    range.combine(range(panels, Mark.Point::y));
    Scale scale = Scale.linear(range);
    PanelGrid grid = new PanelGrid(captions, panels, columns, 140, scale, scale);
    for (int i = 0; i < panels.size(); i++) {
      Rect frame = grid.frame(i);
      grid.drawing.line(
          Pen.line(Pen.GREY, 0.6), frame.minX(), frame.maxY(), frame.maxX(), frame.minY());
      for (Panel.Series series : panels.get(i).series()) {
        grid.dots(grid.place(series, frame), 0.9);
      }
    }
    return grid.legend();
  }

  /** Lines on logarithmic axes. */
  public static Drawing curves(Captions captions, List<Panel> panels) {
    PanelGrid grid =
        new PanelGrid(
            captions,
            panels,
            panels.size(),
            250,
            Scale.logarithmic(range(panels, Mark.Point::x)),
            Scale.logarithmic(range(panels, Mark.Point::y)));
    for (int i = 0; i < panels.size(); i++) {
      for (Panel.Series series : panels.get(i).series()) {
        Panel.Series placed = grid.place(series, grid.frame(i));
        grid.drawing.stroke(placed.points(), false, Pen.line(grid.colour(series.name()), 1.4));
        grid.dots(placed, 2);
      }
    }
    return grid.legend();
  }

  private static DoubleSummaryStatistics range(
      List<Panel> panels, ToDoubleFunction<Mark.Point> figure) {
    return panels.stream()
        .flatMap(panel -> panel.series().stream())
        .flatMap(series -> series.points().stream())
        .mapToDouble(figure)
        .summaryStatistics();
  }

  private Rect frame(int panel) {
    int row = panel / columns;
    double x = LEFT + 44 + (panel % columns) * (side + 54);
    double y = TOP + 44 + row * (side + 62);
    return new Rect(x, x + side, y, y + side);
  }

  private void axes(int panel) {
    Rect frame = frame(panel);

    drawing.text(frame.minX(), frame.minY() - 20, panels.get(panel).title(), LABEL);
    drawing.text(frame.minX(), frame.minY() - 7, panels.get(panel).note(), SMALL);
    new Axes(frame, across, up).draw(drawing, SMALL);
  }

  private Panel.Series place(Panel.Series series, Rect frame) {
    return new Panel.Series(
        series.name(), series.points().stream().map(new Axes(frame, across, up)::place).toList());
  }

  /** Squares, which take a sixth of the space of a {@link Drawing#dot} in the file. */
  private void dots(Panel.Series placed, double half) {
    Pen pen = Pen.solid(colour(placed.name()));
    placed
        .points()
        .forEach(point -> drawing.box(Rect.centred(point.x(), point.y(), 2 * half, 2 * half), pen));
  }

  private List<String> names() {
    return panels.stream()
        .flatMap(panel -> panel.series().stream())
        .map(Panel.Series::name)
        .distinct()
        .toList();
  }

  private int colour(String name) {
    return COLOURS[names().indexOf(name) % COLOURS.length];
  }

  private Drawing legend() {
    List<String> names = names();
    for (int i = 0; i < names.size(); i++) {
      double x = LEFT + i * LEGEND_STEP;
      drawing.dot(x + 4, TOP - 16, 4, Pen.solid(colour(names.get(i))));
      drawing.text(x + 13, TOP - 12, names.get(i), LABEL);
    }
    return drawing;
  }
}
