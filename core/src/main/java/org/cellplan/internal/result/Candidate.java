package org.cellplan.internal.result;

import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;

/**
 * A layout that a search proposes. Its time is a prediction, and no motion of it has been verified.
 */
public record Candidate(Layout layout, Score score) {}
