package org.cellplan.internal.tending;

import java.util.List;
import org.cellplan.internal.result.VerifiedLayout;

/** What came of scheduling in one layout. */
public sealed interface LayoutSchedule {
  VerifiedLayout layout();

  /** A schedule; {@code leftOut} says which policies could not be tried, and why. */
  record Found(VerifiedLayout layout, TendedCell cell, List<String> leftOut)
      implements LayoutSchedule {}

  record Failed(VerifiedLayout layout, String reason) implements LayoutSchedule {}
}
