package org.cellplan.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.motion.TrajectoryCsv;
import org.cellplan.internal.result.DesignResult;
import org.cellplan.internal.result.ResultFolder;
import tools.jackson.databind.node.ObjectNode;

/** A baseline is kept as a result folder of its own, inside the one that it is compared with. */
final class StoredBaseline {
  static final String FOLDER = "baseline";
  static final String INDEX = FOLDER + "/" + ResultFolder.INDEX;

  private StoredBaseline() {}

  /** Each file's text, by its path in the outer folder. */
  static Map<String, String> files(DesignResult baseline) {
    ObjectNode index = ResultFolder.toJson(baseline);
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try {
      TrajectoryCsv.write(baseline.layouts().get(0).trajectory(), baseline.cell().robot(), rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.of(
        INDEX,
        Json.text(index),
        FOLDER + "/" + index.path("layouts").path(0).path("trajectory").stringValue(),
        rows.toString(StandardCharsets.UTF_8));
  }
}
