package org.cellplan.internal.export;

import java.util.List;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.io.Csv;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Words;

/** Where each component stands, in millimetres from the robot's base. */
public final class PlacementCsv {
  private static final List<String> COLUMNS =
      List.of(
          "number",
          "name",
          "role",
          "x",
          "y",
          "z",
          "width",
          "depth",
          "height",
          "turned",
          "fixed",
          "workHeight");

  private PlacementCsv() {}

  public static String of(Layout layout) {
    StringBuilder csv = new StringBuilder(Csv.line(COLUMNS));
    int number = 0;
    for (Placement placement : layout.placements()) {
      Component component = placement.component();
      csv.append(
          Csv.line(
              List.of(
                  Integer.toString(++number),
                  Csv.inert(component.name()),
                  Words.of(component.role()),
                  mm(placement.x()),
                  mm(placement.y()),
                  mm(component.z()),
                  mm(placement.width()),
                  mm(placement.depth()),
                  mm(component.size().z()),
                  Boolean.toString(placement.turned()),
                  Boolean.toString(component.isFixed()),
                  component.isStation() ? mm(component.workHeight()) : "")));
    }
    // Without a byte-order mark, Excel reads UTF-8 as the local code page.
    return (csv.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + csv;
  }

  private static String mm(double metres) {
    return Numbers.brief(metres * 1e3, 6);
  }
}
