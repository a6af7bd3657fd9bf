package org.cellplan.internal.page;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellplan.internal.chart.FrontPlot;
import org.cellplan.internal.drawing.Highlights;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.drawing.Svg;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Markup;
import org.cellplan.internal.io.TextFiles;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.VerifiedLayout;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code report.html}: the page's own files and a result's data, joined into one. */
public final class ReportPage {
  /** In the order in which they use each other. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "chart",
          "motion",
          "front",
          "solids",
          "raster",
          "scene",
          "playback",
          "details",
          "trust",
          "main");

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  /**
   * Characters of data, beyond which playback gives up precision so that the page can be mailed.
   */
  private static final int MAILABLE = 9_000_000;

  private static final double LOOSEST = 100;

  private ReportPage() {}

  /** {@code baseline} is the user's present bench, as a result with one layout. */
  public static String of(DesignResult result, Reach reach, @Nullable DesignResult baseline) {
    String data = data(result, reach, baseline, 1);
    for (double loose = 10; data.length() > MAILABLE && loose <= LOOSEST; loose *= 10) {
      data = data(result, reach, baseline, loose);
    }
    String script =
        SCRIPTS.stream()
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n", "(() => {\n'use strict';\n", "})();"));
    Map<String, String> slots =
        Map.of(
            "title", Markup.escaped(result.cell().name()),
            "style", resource("report.css"),
            "still", Svg.of(FrontPlot.of(result, baseline), "Cycle time against floor area"),
            "data", data,
            "script", script,
            "scriptHash",
                Base64.getEncoder()
                    .encodeToString(HexFormat.of().parseHex(Checksums.ofText(script))));
    // One pass, so that a name that looks like a slot is left as it is.
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String data(
      DesignResult result, Reach reach, @Nullable DesignResult baseline, double looseness) {
    ObjectNode data =
        Json.object()
            .put("format", 1)
            .put("knotsPerUnit", Knots.PER_UNIT)
            // As text, since a script's numbers cannot hold every seed.
            .put("seed", Long.toString(result.provenance().seed()));
    data.set("settings", result.provenance().settings());
    data.set("diagnostics", result.provenance().diagnostics());
    data.set("cell", CellData.of(result.cell()));
    LayoutData writer = new LayoutData(result.cell(), reach);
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
          new LayoutData(baseline.cell(), Reach.of(baseline))
              .of(baseline.layouts().get(0), looseness)
              .set("cell", CellData.of(baseline.cell())));
    }
    // With no "<" in it, no name can end the element that holds the data.
    return data.toString().replace("<", "\\u003c");
  }

  private static String resource(String name) {
    // A browser drops carriage returns before it takes the script's hash.
    return TextFiles.resource(ReportPage.class, name).replace("\r", "");
  }
}
