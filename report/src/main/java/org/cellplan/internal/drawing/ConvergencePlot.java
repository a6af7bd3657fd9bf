package org.cellplan.internal.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.io.Numbers;

/** Panels of IGD against evaluations, four to a row. Each section starts a row of its own. */
public final class ConvergencePlot {
  private static final int COLUMNS = 4;
  private static final double WIDTH = 280;
  private static final double HEIGHT = 230;
  private static final double HEADING = 34;
  private static final int TICKS = 4;
  private static final int[] COLOURS = {
    0x1f62a8, 0xd9730d, 0x2b8a3e, 0xb3372f, 0x6b4aa0, 0x0c99a6, 0xc2459b, 0x8a7a12, Pen.INK
  };
  private static final Mark.Type SMALL = Mark.Type.of(10, Pen.GREY);

  /** Points are evaluations and IGD. One whose IGD is not finite is left out. */
  public record Curve(String label, List<Mark.Point> points) {}

  public record Panel(String title, List<Curve> curves) {}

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
        panel.curves().stream().flatMap(curve -> curve.points().stream()).toList();
    double right = all.stream().mapToDouble(Mark.Point::x).max().orElse(1);
    double step =
        roundUp(
            all.stream().mapToDouble(Mark.Point::y).filter(Double::isFinite).max().orElse(0)
                / TICKS);
    drawing.text(frame.minX(), frame.minY() - 10, panel.title(), Mark.Type.of(12, Pen.INK));
    drawing.text(
        frame.minX() - 40, frame.minY() + frame.depth() / 2, "IGD", SMALL.centred().turned());
    drawing.text(
        frame.minX() + frame.width() / 2, frame.maxY() + 29, "evaluations", SMALL.centred());
    for (int tick = 0; tick <= TICKS; tick++) {
      double x = frame.minX() + frame.width() * tick / TICKS;
      double y = frame.maxY() - frame.depth() * tick / TICKS;
      drawing.line(Pen.line(Pen.FAINT, 0.6), frame.minX(), y, frame.maxX(), y);
      drawing.text(frame.minX() - 5, y + 3, Numbers.brief(tick * step, 6), SMALL.ending());
      drawing.text(x, frame.maxY() + 15, Numbers.fixed(right * tick / TICKS, 0), SMALL.centred());
    }
    for (int i = 0; i < panel.curves().size(); i++) {
      List<Mark.Point> points =
          panel.curves().get(i).points().stream()
              .filter(point -> Double.isFinite(point.y()))
              .map(
                  point ->
                      new Mark.Point(
                          frame.minX() + frame.width() * point.x() / right,
                          frame.maxY() - frame.depth() * point.y() / (TICKS * step)))
              .toList();
      if (!points.isEmpty()) {
        drawing.stroke(points, false, pen(i));
      }
    }
  }

  private static void legend(Panel panel, double x, double top, Drawing drawing) {
    for (int i = 0; i < panel.curves().size(); i++) {
      double y = top + 11.5 * i;
      drawing.line(pen(i), x, y, x + 16, y);
      drawing.text(x + 20, y + 3, panel.curves().get(i).label(), SMALL);
    }
  }

  /** When the colours run out they start again, dashed. */
  private static Pen pen(int curve) {
    return Pen.line(COLOURS[curve % COLOURS.length], 1.4).dashed(curve < COLOURS.length ? 0 : 4);
  }

  /** The next of 1, 2, 2.5 and 5 times a power of ten. */
  private static double roundUp(double rough) {
    double least = Math.max(rough, 1e-4);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 2.5, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }
}
