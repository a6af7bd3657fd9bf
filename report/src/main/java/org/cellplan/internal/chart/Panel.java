package org.cellplan.internal.chart;

import java.util.List;
import org.cellplan.internal.drawing.Mark;

/**
 * One chart of a grid.
 *
 * @param note a second line under the title, or empty
 */
public record Panel(String title, String note, List<Series> series) {
  /** Points in the units of the axes. Series of one name have one colour in every panel. */
  public record Series(String name, List<Mark.Point> points) {}
}
