package org.cellplan.internal.result;

import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Score;
import org.cellplan.internal.motion.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * A layout with a trajectory that was checked as it is written.
 *
 * @param peakTorques N·m per joint over the cycle; empty if the arm's masses are unknown
 * @param restIsFree whether a Ned can rest, and move from there to the cycle's start; null for
 *     another arm, or where that was not checked
 */
public record VerifiedLayout(
    String id,
    Layout layout,
    Score score,
    double predictedTime,
    List<Double> peakTorques,
    Trajectory trajectory,
    @Nullable Boolean restIsFree) {
  public VerifiedLayout {
    peakTorques = List.copyOf(peakTorques);
  }

  /** Finished parts. */
  public double partsPerHour(Cell cell) {
    return cell.process().finishedParts() * 3600 / score.time();
  }

  public VerifiedLayout withId(String changed) {
    return new VerifiedLayout(
        changed, layout, score, predictedTime, peakTorques, trajectory, restIsFree);
  }

  /** The same with no prediction but its verified time. */
  public VerifiedLayout unpredicted() {
    return new VerifiedLayout(id, layout, score, score.time(), peakTorques, trajectory, restIsFree);
  }

  public boolean blocksRest() {
    return Boolean.FALSE.equals(restIsFree);
  }
}
