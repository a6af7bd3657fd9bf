package org.cellplan.internal.report;

import java.util.Map;
import org.cellplan.internal.result.DesignResult;

/** The files that are drawn from a result and stored with it. */
public final class ResultDrawings {
  private ResultDrawings() {}

  /** Each file's text, by its path in the result folder. */
  public static Map<String, String> of(DesignResult result) {
    return Map.of();
  }
}
