package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.io.Xml;
import org.cellplan.internal.shape.Mesh;
import org.cellplan.internal.shape.MeshFiles;
import org.cellplan.internal.shape.Primitives;

/** Loads the shapes of an arm's links, within the limit on triangles. */
final class LinkShapes {
  private final Description description;
  private int triangles;

  LinkShapes(Description description) {
    this.description = description;
  }

  /** The union of a link's {@code collision} or {@code visual} elements, in another frame. */
  Mesh of(Xml link, String kind, Transform frameFromLink) {
    List<Mesh> parts = new ArrayList<>();
    for (Xml element : link.children(kind)) {
      Transform frameFromShape = frameFromLink.compose(Placing.origin(element));
      for (Xml shape : element.required("geometry").children()) {
        Mesh mesh = unscaled(shape);
        triangles += mesh.faces().size();
        if (triangles > MeshFiles.MAX_TRIANGLES) {
          throw link.error(
              "with this link the arm has more than the limit of "
                  + MeshFiles.MAX_TRIANGLES
                  + " triangles; use coarser meshes for collisions");
        }
        Vec3 scale =
            shape.name().equals("mesh")
                ? Placing.vector(shape, "scale", new Vec3(1, 1, 1))
                : new Vec3(1, 1, 1);
        parts.add(
            mesh.map(
                p ->
                    frameFromShape.apply(
                        new Vec3(p.x() * scale.x(), p.y() * scale.y(), p.z() * scale.z()))));
      }
    }
    return Mesh.union(parts);
  }

  /** Those elements as they are, if they are all spheres; else none. */
  static List<Sphere> spheres(Xml link, String kind, Transform frameFromLink) {
    List<Sphere> spheres = new ArrayList<>();
    for (Xml element : link.children(kind)) {
      for (Xml shape : element.required("geometry").children()) {
        if (!shape.name().equals("sphere")) {
          return List.of();
        }
        spheres.add(
            new Sphere(
                frameFromLink.apply(Placing.origin(element).origin()), size(shape, "radius")));
      }
    }
    return spheres;
  }

  private Mesh unscaled(Xml shape) {
    return switch (shape.name().replaceFirst(".*:", "")) {
      case "mesh" ->
          MeshFiles.read(MeshPaths.find(shape, description.packages(), description.notes()));
      case "box" -> Mesh.box(Vec3.at(shape.numbers("size", 3), 0));
      case "cylinder" -> Primitives.cylinder(size(shape, "radius"), size(shape, "length"));
      case "capsule" -> Primitives.capsule(size(shape, "radius"), size(shape, "length"));
      case "sphere" -> Primitives.capsule(size(shape, "radius"), 0);
      default ->
          throw shape.error(
              "this shape is not known; use a mesh, box, cylinder, capsule or sphere");
    };
  }

  private static double size(Xml shape, String name) {
    double size = shape.numbers(name, 1)[0];
    if (size < 0) {
      throw shape.error("\"" + name + "\" is negative");
    }
    return size;
  }
}
