package org.cellplan.internal.chart;

import java.util.List;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;

/**
 * Panels of IGD against evaluations, four to a row. Each section starts a row of its own. A point
 * whose IGD is not finite is left out.
 */
public final class ConvergencePlot {
  private static final int COLUMNS = 4;
  private static final double WIDTH = 280;
  private static final double HEIGHT = 230;
  private static final double HEADING = 34;
  private static final Mark.Type SMALL = Mark.Type.of(10, Pen.GREY);

  /** The first panel is twice as wide as the others, for a long legend. */
  public record Section(String title, List<Panel> panels) {
    private int rows() {
      return (panels.size() + COLUMNS) / COLUMNS;
    }
  }

  private ConvergencePlot() {}

  public static Drawing of(List<Section> sections) {
    Drawing drawing =
        new Drawing(
            COLUMNS * WIDTH + 10,
            sections.stream().mapToDouble(section -> HEADING + section.rows() * HEIGHT).sum());
    double top = 0;
    for (Section section : sections) {
      drawing.text(12, top + 24, section.title(), Mark.Type.of(15, Pen.INK).heavy());
      for (int i = 0; i < section.panels().size(); i++) {
        int slot = i == 0 ? 0 : i + 1;
        int row = slot / COLUMNS;
        double x = slot % COLUMNS * WIDTH + 56;
        double y = top + HEADING + row * HEIGHT + 26;
        Rect frame = new Rect(x, x + (i == 0 ? 370 : 200), y, y + 160);
        Panel panel = section.panels().get(i);
        draw(panel, frame, drawing);
        legend(
            panel, i == 0 ? frame.maxX() + 14 : frame.maxX() - 70, y + (i == 0 ? 0 : 10), drawing);
      }
      top += HEADING + section.rows() * HEIGHT;
    }
    return drawing;
  }

  private static void draw(Panel panel, Rect frame, Drawing drawing) {
    List<Mark.Point> all =
        panel.series().stream().flatMap(curve -> curve.points().stream()).toList();
    Axes axes =
        new Axes(
            frame,
            Scale.linear(0, all.stream().mapToDouble(Mark.Point::x).max().orElse(1), 4),
            Scale.linear(
                0,
                all.stream().mapToDouble(Mark.Point::y).filter(Double::isFinite).max().orElse(0),
                5));
    drawing.text(frame.minX(), frame.minY() - 10, panel.title(), Mark.Type.of(12, Pen.INK));
    drawing.text(
        frame.minX() - 40, frame.minY() + frame.depth() / 2, "IGD", SMALL.centred().turned());
    drawing.text(
        frame.minX() + frame.width() / 2, frame.maxY() + 29, "evaluations", SMALL.centred());
    axes.draw(drawing, SMALL);
    for (int i = 0; i < panel.series().size(); i++) {
      List<Mark.Point> points =
          panel.series().get(i).points().stream()
              .filter(point -> Double.isFinite(point.y()))
              .map(axes::place)
              .toList();
      if (!points.isEmpty()) {
        drawing.stroke(points, false, pen(i));
      }
    }
  }

  private static void legend(Panel panel, double x, double top, Drawing drawing) {
    for (int i = 0; i < panel.series().size(); i++) {
      double y = top + 11.5 * i;
      drawing.line(pen(i), x, y, x + 16, y);
      drawing.text(x + 20, y + 3, panel.series().get(i).name(), SMALL);
    }
  }

  /** When the colours run out they start again, dashed. */
  private static Pen pen(int curve) {
    return Pen.line(PanelGrid.COLOURS[curve % PanelGrid.COLOURS.length], 1.4)
        .dashed(curve < PanelGrid.COLOURS.length ? 0 : 4);
  }
}
