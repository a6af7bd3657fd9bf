package org.cellplan.internal.export;

import java.util.Map;
import java.util.TreeMap;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.drawing.Lettering;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;

/** A layout for CAD, in millimetres about the robot's base, with a layer for each role. */
public final class LayoutDxf {
  private static final Map<String, Integer> LAYER_COLOURS =
      new TreeMap<>(
          Map.of(
              "TABLE",
              30,
              "BOX",
              5,
              "EQUIPMENT",
              6,
              "OBSTACLE",
              1,
              "ROBOT",
              8,
              "BENCH",
              34,
              "BIN_WALLS",
              9,
              "WORK_POINTS",
              3,
              "NAMES",
              7));

  private LayoutDxf() {}

  public static String of(Cell cell, Layout layout) {
    DxfFile dxf = new DxfFile(LAYER_COLOURS, layout.outline(cell));
    Rect base = cell.robotFootprint();
    dxf.rectangle("ROBOT", base, 0, 0);
    dxf.line("ROBOT", Vec3.ZERO, Vec3.X.times(base.maxX()));
    dxf.line("ROBOT", Vec3.ZERO, Vec3.Y.times(base.maxY() / 2));
    Rect bench = cell.bench();
    if (bench != null) {
      dxf.rectangle("BENCH", bench, 0, 0);
    }
    for (Placement placement : layout.placements()) {
      Component component = placement.component();
      dxf.rectangle(
          component.role().name(), placement.footprint(), component.z(), component.size().z());
      if (component.walls() > 0) {
        dxf.rectangle(
            "BIN_WALLS",
            Rect.centred(
                placement.x(),
                placement.y(),
                placement.width() - 2 * component.walls(),
                placement.depth() - 2 * component.walls()),
            component.surface(),
            component.top() - component.surface());
      }
      if (component.isStation()) {
        dxf.point("WORK_POINTS", placement.workPoint());
      }
      double fitting = 0.6 * placement.width() / Lettering.ESTIMATED.width(component.name());
      dxf.label(
          "NAMES",
          new Vec3(placement.x(), placement.y() + placement.depth() / 4, component.top()),
          Scalars.clamp(Math.min(fitting, placement.depth() / 5), 0.002, 0.012),
          component.name());
    }
    return dxf.finish();
  }
}
