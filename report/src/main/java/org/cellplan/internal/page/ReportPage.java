package org.cellplan.internal.page;

import java.util.List;
import java.util.Map;
import org.cellplan.internal.chart.FrontPlot;
import org.cellplan.internal.drawing.Highlights;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Markup;
import org.cellplan.internal.reach.Workspace;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code report.html}: the page's own files and a result's data, joined into one. */
public final class ReportPage {
  /**
   * Characters of data, beyond which playback gives up precision so that the page can be mailed.
   */
  private static final int MAILABLE = 9_000_000;

  private static final double LOOSEST = 100;

  private ReportPage() {}

  /** {@code baseline} is the user's present bench, as a result with one layout. */
  public static String of(
      DesignResult result, Workspace workspace, @Nullable DesignResult baseline) {
    String data = data(result, workspace, baseline, 1);
    for (double loose = 10; data.length() > MAILABLE && loose <= LOOSEST; loose *= 10) {
      data = data(result, workspace, baseline, loose);
    }
    return Scripts.page(
        ReportPage.class,
        "report",
        Map.of(
            "title",
            Markup.escaped(result.cell().name()),
            "still",
            Svg.of(FrontPlot.of(result, baseline), "Cycle time against floor area"),
            "data",
            data));
  }

  private static LayoutData writer(DesignResult result, Workspace workspace) {
    return new LayoutData(result.cell(), workspace.shape(), Reach.of(result, workspace));
  }

  private static String data(
      DesignResult result, Workspace workspace, @Nullable DesignResult baseline, double looseness) {
    ObjectNode data =
        Json.object()
            .put("format", 1)
            // As text, since a script's numbers cannot hold every seed.
            .put("seed", Long.toString(result.provenance().seed()));
    data.set("settings", result.provenance().settings());
    data.set("diagnostics", result.provenance().diagnostics());
    data.set("cell", CellData.of(result.cell()));
    LayoutData writer = writer(result, workspace);
    List<List<String>> highlights =
        Highlights.of(result.layouts().stream().map(VerifiedLayout::score).toList());
    ArrayNode layouts = data.putArray("layouts");
    for (ObjectNode layout :
        result.layouts().parallelStream().map(layout -> writer.of(layout, looseness)).toList()) {
      layouts.add(layout.set("marks", Json.tree(highlights.get(layouts.size()))));
    }
    if (baseline != null) {
      data.set(
          "baseline",
          writer(baseline, new Workspace(baseline.cell()))
              .of(baseline.layouts().get(0), looseness)
              .set("cell", CellData.of(baseline.cell())));
    }
    return Scripts.embedded(data);
  }
}
