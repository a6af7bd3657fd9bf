package org.cellplan.internal.editor;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.WorkPoint;
import org.cellplan.internal.drawing.Pen;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.page.CellData;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the page's top view draws, in millimetres. A component's details are in its own frame, so
 * that the page can move it at once.
 */
final class FloorData {
  /** Beyond so many, a station's slots are not drawn. */
  private static final int MOST_SLOTS = 400;

  private FloorData() {}

  static ObjectNode of(Cell cell, Layout layout, Reach reach) {
    Rect outline = layout.outline(cell);
    ObjectNode data =
        Spots.of(layout)
            .put("areaM2", Numbers.round(outline.area(), 4))
            .put("gap", Numbers.millimetres(cell.gap()));
    data.set(
        "outline", millimetres(outline.minX(), outline.maxX(), outline.minY(), outline.maxY()));
    Rect bench = cell.bench();
    if (bench != null) {
      data.set("bench", millimetres(bench.minX(), bench.maxX(), bench.minY(), bench.maxY()));
    }
    data.putObject("robot")
        .put("width", Numbers.millimetres(cell.robot().width()))
        .put("depth", Numbers.millimetres(cell.robot().depth()))
        .put("reach", Math.round(reach.outer() * 1e3));
    data.putArray("things").addAll(cell.components().stream().map(FloorData::of).toList());
    return data;
  }

  private static ObjectNode of(Component component) {
    Pen pen = Pen.of(component, 1);
    ObjectNode data =
        Json.object()
            .put("name", component.name())
            .put("width", Numbers.millimetres(component.size().x()))
            .put("depth", Numbers.millimetres(component.size().y()))
            .put("top", Numbers.millimetres(component.top()))
            .put("turnsFreely", component.isFixed() || component.mayTurnFreely())
            .put("edge", pen.stroke())
            .put("fill", pen.fill() == Pen.NONE ? Pen.FAINT : pen.fill());
    ArrayNode shapes = data.putArray("shapes");
    component.shapes().stream()
        .skip(component.isPlain() ? 1 : 0)
        .map(shape -> shape.pieces().bounds())
        .forEach(
            box ->
                shapes.add(
                    millimetres(box.low().x(), box.high().x(), box.low().y(), box.high().y())));
    ArrayNode slots = data.putArray("slots");
    component
        .slots()
        .limit(MOST_SLOTS)
        .forEach(
            slot ->
                slots
                    .addObject()
                    .put("name", slot.name())
                    .set("at", millimetres(slot.position().x(), slot.position().y())));
    ArrayNode ways = data.putArray("ways");
    for (WorkPoint point : component.points()) {
      ways.addArray()
          .addAll(
              Stream.concat(Stream.of(Vec3.ZERO), point.via().stream())
                  .map(point.at()::plus)
                  .map(corner -> millimetres(corner.x(), corner.y()))
                  .distinct()
                  .toList());
    }
    return data;
  }

  private static ArrayNode millimetres(double... metres) {
    return CellData.numbers(1, Arrays.stream(metres).map(length -> length * 1e3).toArray());
  }
}
