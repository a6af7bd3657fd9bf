package org.cellplan.internal.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellplan.internal.chart.FrontPlot;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.drawing.TopView;
import org.cellplan.internal.page.ReportPage;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.jspecify.annotations.Nullable;

/** The files that are drawn from a result and stored with it. */
public final class ResultDrawings {
  static final String PAGE = "report.html";

  private static final String FRONT = "front.svg";

  /** The files that every result has. */
  public static final List<String> ALWAYS = List.of(PAGE, FRONT, drawingName(DesignResult.id(0)));

  private ResultDrawings() {}

  private static String drawingName(String id) {
    return "layouts/" + id + ".svg";
  }

  /**
   * Each file's text, by its path in the result folder. A baseline is the user's present bench, as
   * a result with one layout.
   */
  public static Map<String, String> of(
      DesignResult result, Workspace workspace, @Nullable DesignResult baseline) {
    Reach reach = Reach.of(result, workspace);
    Map<String, String> files = overviews(result, workspace, reach, baseline);
    files.putAll(
        result.layouts().parallelStream()
            .collect(
                Collectors.toMap(
                    layout -> drawingName(layout.id()),
                    layout -> TopView.svg(result.cell(), layout, reach))));
    if (baseline != null) {
      files.putAll(StoredBaseline.files(baseline));
    }
    return files;
  }

  /** The files that show a baseline. */
  static Map<String, String> overviews(
      DesignResult result, Workspace workspace, Reach reach, @Nullable DesignResult baseline) {
    Map<String, String> files = new TreeMap<>();
    files.put(FRONT, Svg.of(FrontPlot.of(result, baseline), "Cycle time against floor area"));
    files.put(PAGE, ReportPage.of(result, workspace, reach, baseline));
    return files;
  }
}
