package org.cellplan.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;

/** Cycle time against floor area, as a still picture. */
public final class FrontPlot {
  private static final Rect FRAME = new Rect(70, 690, 50, 400);
  private static final int BLUE = 0x1f62a8;
  private static final Mark.Type LABEL = Mark.Type.of(12, Pen.INK);

  private FrontPlot() {}

  /** A range that starts and ends on a round step. */
  private record Axis(double low, double step, int steps) {
    static Axis around(List<Score> scores, ToDoubleFunction<Score> figure) {
      DoubleSummaryStatistics range = scores.stream().mapToDouble(figure).summaryStatistics();
      double pad =
          Math.max(0.04 * (range.getMax() - range.getMin()), 0.002 * range.getMax() + 1e-6);
      double rough = (range.getMax() - range.getMin() + 2 * pad) / 7;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
      double low = Math.floor((range.getMin() - pad) / step) * step;
      return new Axis(low, step, (int) Math.ceil((range.getMax() + pad - low) / step));
    }

    double place(double value, double from, double to) {
      return from + (to - from) * (value - low) / (step * steps);
    }

    String figure(int tick) {
      return Numbers.fixed(
          low + tick * step, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
    }
  }

  public static Drawing of(DesignResult result, @Nullable DesignResult present) {
    Score baseline = present == null ? null : present.layouts().get(0).score();
    List<Score> front = result.layouts().stream().map(VerifiedLayout::score).toList();
    List<Score> all = Stream.concat(front.stream(), Stream.ofNullable(baseline)).toList();
    Axis areas = Axis.around(all, Score::area);
    Axis times = Axis.around(all, Score::time);
    Drawing drawing = new Drawing(780, 456);
    drawing.text(
        FRAME.minX(),
        30,
        result.cell().name() + ": verified layouts",
        Mark.Type.of(15, Pen.INK).heavy());
    grid(drawing, areas, times);
    List<List<String>> highlights = Highlights.of(front);
    for (int i = 0; i < all.size(); i++) {
      double x = areas.place(all.get(i).area(), FRAME.minX(), FRAME.maxX());
      double y = times.place(all.get(i).time(), FRAME.maxY(), FRAME.minY());
      boolean isBaseline = i == front.size();
      drawing.dot(x, y, 5, Pen.line(Pen.WHITE, 1).filled(isBaseline ? 0xb3372f : BLUE));
      if (isBaseline) {
        drawing.text(x + 8, y - 8, "baseline", LABEL);
      } else if (!highlights.get(i).isEmpty()) {
        drawing.text(
            x + 8,
            y - 8,
            result.layouts().get(i).id() + " " + String.join(", ", highlights.get(i)),
            LABEL);
      }
    }
    return drawing;
  }

  private static void grid(Drawing drawing, Axis areas, Axis times) {
    Pen pen = Pen.line(Pen.FAINT, 0.6);
    Mark.Type tick = Mark.Type.of(11, Pen.GREY);
    for (int i = 0; i <= areas.steps(); i++) {
      double x = FRAME.minX() + FRAME.width() * i / areas.steps();
      drawing.line(pen, x, FRAME.minY(), x, FRAME.maxY());
      drawing.text(x, FRAME.maxY() + 17, areas.figure(i), tick.centred());
    }
    for (int i = 0; i <= times.steps(); i++) {
      double y = FRAME.maxY() - FRAME.depth() * i / times.steps();
      drawing.line(pen, FRAME.minX(), y, FRAME.maxX(), y);
      drawing.text(FRAME.minX() - 7, y + 4, times.figure(i), tick.ending());
    }
    drawing.text(
        (FRAME.minX() + FRAME.maxX()) / 2, FRAME.maxY() + 40, "Floor area (m²)", LABEL.centred());
    drawing.text(20, (FRAME.minY() + FRAME.maxY()) / 2, "Cycle time (s)", LABEL.centred().turned());
  }
}
