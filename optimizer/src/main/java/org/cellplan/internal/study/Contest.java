package org.cellplan.internal.study;

import java.util.List;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.design.Timing;

/** The algorithms' results on one cell. The yardstick is the joint front of all their runs. */
public record Contest(
    Cell cell, Timing timing, long evaluations, Yardstick yardstick, List<Standing> standings) {
  public Standing of(String algorithm) {
    return standings.stream()
        .filter(standing -> standing.algorithm().equals(algorithm))
        .findFirst()
        .orElseThrow();
  }
}
