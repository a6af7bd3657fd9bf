package org.cellplan.internal.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cellplan.internal.cell.BaseFreedom;
import org.cellplan.internal.cell.BasePose;
import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Staging;
import org.cellplan.internal.collision.ArmShape;
import org.cellplan.internal.drawing.Reach;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.Json;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.page.CellData;
import org.cellplan.internal.page.LayoutData;
import org.cellplan.internal.result.VerifiedLayout;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Layouts as the page has them, in millimetres and degrees: {@code spots} by name, and the robot's
 * {@code base}.
 */
final class Spots {
  private Spots() {}

  static ObjectNode of(Layout layout) {
    ObjectNode node = Json.object();
    ArrayNode spots = node.putArray("spots");
    layout
        .placements()
        .forEach(
            placement ->
                spots.add(
                    pose(placement.x(), placement.y(), placement.angle())
                        .put("name", placement.component().name())));
    BasePose base = layout.base();
    return node.set(
        "base", pose(base.x(), base.y(), base.angle()).put("z", Numbers.millimetres(base.z())));
  }

  /** What the cell fixes holds, whatever a request says. */
  static Layout layout(Cell cell, Fields request) {
    Map<String, Fields> spots = new HashMap<>();
    request.objects("spots", "spot").forEach(spot -> spots.put(spot.text("name"), spot));
    return Staging.of(
        cell,
        base(cell.setup().freedom(), request),
        component ->
            Optional.ofNullable(spots.get(component.name()))
                .map(
                    spot ->
                        new Placement(
                            component,
                            length(spot, "x"),
                            length(spot, "y"),
                            allowed(component, spot.number("angle")))));
  }

  /** A verified layout, for the playback. */
  static ObjectNode scene(Cell cell, VerifiedLayout layout) {
    return new LayoutData(cell, new ArmShape(cell.robot()), Reach.ofArm(cell.robot()))
        .of(layout, 1)
        .set("cell", CellData.of(cell));
  }

  private static BasePose base(BaseFreedom freedom, Fields request) {
    BasePose given = freedom.given();
    if (!request.has("base")) {
      return given;
    }
    Fields base = request.object("base");
    return new BasePose(
        freedom.placeIsFree() ? length(base, "x") : given.x(),
        freedom.placeIsFree() ? length(base, "y") : given.y(),
        Scalars.clamp(length(base, "z"), given.z(), freedom.highest()),
        freedom.angleIsFree() ? base.number("angle") : given.angle());
  }

  private static double allowed(Component component, double angle) {
    return component.allows(angle)
        ? angle
        : component.angle()
            + (component.mayTurn() ? 90 * Math.rint((angle - component.angle()) / 90) : 0);
  }

  private static double length(Fields fields, String name) {
    return Scalars.clamp(fields.number(name), -1e5, 1e5) / 1e3;
  }

  private static ObjectNode pose(double x, double y, double angle) {
    return Json.object()
        .put("x", Numbers.millimetres(x))
        .put("y", Numbers.millimetres(y))
        .put("angle", angle);
  }
}
