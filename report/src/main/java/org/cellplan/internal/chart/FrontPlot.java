package org.cellplan.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Highlights;
import org.cellplan.internal.drawing.Mark;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;

/** Cycle time against floor area, as a still picture. */
public final class FrontPlot {
  private static final Rect FRAME = new Rect(70, 690, 50, 400);
  private static final int BLUE = 0x1f62a8;
  private static final Mark.Type LABEL = Mark.Type.of(12, Pen.INK);

  private FrontPlot() {}

  /** With a little room beyond the outermost layouts. */
  private static Scale around(List<Score> scores, ToDoubleFunction<Score> figure) {
    DoubleSummaryStatistics range = scores.stream().mapToDouble(figure).summaryStatistics();
    double pad = Math.max(0.04 * (range.getMax() - range.getMin()), 0.002 * range.getMax() + 1e-6);
    return Scale.linear(range.getMin() - pad, range.getMax() + pad, 7);
  }

  public static Drawing of(DesignResult result, @Nullable DesignResult present) {
    Score baseline = present == null ? null : present.layouts().get(0).score();
    List<Score> front = result.layouts().stream().map(VerifiedLayout::score).toList();
    List<Score> all = Stream.concat(front.stream(), Stream.ofNullable(baseline)).toList();
    Axes axes = new Axes(FRAME, around(all, Score::area), around(all, Score::time));
    Drawing drawing = new Drawing(780, 456);
    drawing.text(
        FRAME.minX(),
        30,
        result.cell().name() + ": verified layouts",
        Mark.Type.of(15, Pen.INK).heavy());
    axes.draw(drawing, Mark.Type.of(11, Pen.GREY));
    captions(drawing);
    List<List<String>> highlights = Highlights.of(front);
    for (int i = 0; i < all.size(); i++) {
      Mark.Point at = axes.place(new Mark.Point(all.get(i).area(), all.get(i).time()));
      double x = at.x();
      double y = at.y();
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

  private static void captions(Drawing drawing) {
    drawing.text(
        (FRAME.minX() + FRAME.maxX()) / 2, FRAME.maxY() + 40, "Floor area (m²)", LABEL.centred());
    drawing.text(20, (FRAME.minY() + FRAME.maxY()) / 2, "Cycle time (s)", LABEL.centred().turned());
  }
}
