package org.cellplan.internal.report;

import java.util.Map;
import java.util.TreeMap;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.drawing.Drawing;
import org.cellplan.internal.drawing.Figures;
import org.cellplan.internal.drawing.FrontPlot;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;

/** The files that are drawn from a result and stored with it. */
public final class ResultDrawings {
  private ResultDrawings() {}

  /** Each file's text, by its path in the result folder. */
  public static Map<String, String> of(DesignResult result) {
    Cell cell = result.cell();
    Reach reach = Reach.of(result);
    Map<String, String> files = new TreeMap<>();
    for (VerifiedLayout layout : result.layouts()) {
      String title = Figures.title(cell, layout);
      Drawing view =
          new TopView(cell, layout.layout(), reach, Lettering.ESTIMATED)
              .keyed(title + " · " + Figures.summary(cell, layout));
      files.put("layouts/" + layout.id() + ".svg", Svg.of(view, title));
    }
    files.put("front.svg", Svg.of(FrontPlot.of(result, null), "Cycle time against floor area"));
    return files;
  }
}
