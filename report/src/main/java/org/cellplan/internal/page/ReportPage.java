package org.cellplan.internal.page;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import tools.jackson.databind.util.RawValue;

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
      DesignResult result, Workspace workspace, Reach reach, @Nullable DesignResult baseline) {
    LayoutData writer = new LayoutData(result.cell(), workspace.shape(), reach);
    String data = data(result, writer, baseline, 1);
    for (double loose = 10; data.length() > MAILABLE && loose <= LOOSEST; loose *= 10) {
      data = data(result, writer, baseline, loose);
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

  private static String data(
      DesignResult result, LayoutData writer, @Nullable DesignResult baseline, double looseness) {
    ObjectNode data =
        Json.object()
            .put("format", 1)
            // As text, since a script's numbers cannot hold every seed.
            .put("seed", Long.toString(result.provenance().seed()));
    data.set("settings", result.provenance().settings());
    data.set("diagnostics", result.provenance().diagnostics());
    data.set("cell", CellData.of(result.cell()));

    List<List<String>> highlights =
        Highlights.of(result.layouts().stream().map(VerifiedLayout::score).toList());
    ArrayNode layouts = data.putArray("layouts");
    IntStream.range(0, result.layouts().size())
        .parallel()
        .mapToObj(
            i ->
                Scripts.embedded(
                    writer
                        .of(result.layouts().get(i), looseness)
                        .set("marks", Json.tree(highlights.get(i)))))
        .toList()
        .forEach(layout -> layouts.addRawValue(new RawValue(layout)));
    if (baseline != null) {
      Workspace today = new Workspace(baseline.cell());
      data.set(
          "baseline",
          new LayoutData(baseline.cell(), today.shape(), Reach.of(baseline, today))
              .of(baseline.layouts().get(0), looseness)
              .set("cell", CellData.of(baseline.cell())));
    }
    return Scripts.embedded(data);
  }
}
