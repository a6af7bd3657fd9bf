package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.robot.Axis;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.shape.Fit;
import org.cellplan.internal.shape.Mesh;
import org.cellplan.internal.shape.Solid;
import org.cellplan.internal.task.Progress;
import org.cellplan.internal.task.Workers;

/** Fits spheres to each link of an arm: closest at the fingers, and loosest at the base. */
final class PieceFitter {
  /** Metres. Tolerances grow with an arm's length from this one, up to their ceilings. */
  private static final double SMALL_ARM = 0.62;

  /** Past this length the ceilings grow too, or the spheres would run into thousands. */
  private static final double LARGE_ARM = 1.6;

  private static final int MAX_SHAPED_LINKS = 100;

  private final LinkTree tree;
  private final Robot robot;
  private final Consumer<String> notes;

  PieceFitter(LinkTree tree, Robot robot, Consumer<String> notes) {
    this.tree = tree;
    this.robot = robot;
    this.notes = notes;
  }

  List<Piece> fit(List<Mounting> mountings, LinkShapes shapes, Workers workers, Progress progress) {
    Set<Integer> framesWithCollisions =
        mountings.stream()
            .filter(mounting -> has(mounting.link(), "collision"))
            .map(Mounting::frame)
            .collect(Collectors.toSet());
    List<Mounting> shaped = new ArrayList<>();
    List<Solid> solids = new ArrayList<>();
    List<List<Sphere>> given = new ArrayList<>();
    for (Mounting mounting : mountings) {
      String kind = framesWithCollisions.contains(mounting.frame()) ? "collision" : "visual";
      if (!has(mounting.link(), "collision") && has(mounting.link(), "visual")) {
        notes.accept(
            "the link \""
                + mounting.link()
                + "\" has no <collision>, so "
                + (kind.equals("visual") ? "its <visual> stands in" : "it is not checked"));
      }
      Mesh mesh = shapes.of(tree.link(mounting.link()), kind, mounting.frameFromLink());
      // Exporters give a link that is only a frame an empty mesh, or a box of no size.
      if (mesh.faces().isEmpty() || mesh.bounds().size().length() == 0) {
        if (has(mounting.link(), kind)) {
          notes.accept("the shape of the link \"" + mounting.link() + "\" is empty");
        }
      } else {
        if (shaped.size() == MAX_SHAPED_LINKS) {
          throw new InputException(
              tree.file() + ": more than the limit of " + MAX_SHAPED_LINKS + " links have shapes");
        }
        shaped.add(mounting);
        given.add(
            mounting.sideJoints().isEmpty()
                ? LinkShapes.spheres(tree.link(mounting.link()), kind, mounting.frameFromLink())
                : List.of());
        solids.add(
            checked(mounting, new Stroke(mounting, tree).sweep(mesh, tolerance(mounting) / 4)));
      }
    }
    if (shaped.stream().allMatch(mounting -> mounting.frame() == 0)) {
      throw new InputException(
          tree.file()
              + ": no link of the arm has a <collision> or a <visual>, so no motion could be"
              + " checked");
    }
    noteWhatIsLeftOut(mountings, shaped);
    progress.begin("fit the links' shapes", shaped.size());
    return workers.map(
        shaped.size(),
        i -> {
          Fit fit =
              given.get(i).isEmpty()
                  ? Fit.of(solids.get(i), tolerance(shaped.get(i)))
                  : new Fit(solids.get(i), given.get(i), 0, 0);
          progress.advance(1);
          return new Piece(shaped.get(i).link(), shaped.get(i).frame(), fit);
        });
  }

  private boolean has(String link, String kind) {
    return tree.link(link).child(kind).isPresent();
  }

  private Solid checked(Mounting mounting, Solid solid) {
    Block bounds = solid.bounds();
    double reach = bounds.high().max(bounds.low().times(-1)).length() + solid.slack();
    if (!(reach < 10 * robot.length())) {
      throw tree.link(mounting.link())
          .error(
              "its shape reaches "
                  + (reach < 1e9 ? Numbers.brief(reach, 1) : "over 1e9")
                  + " m from its joint, on an arm of "
                  + Numbers.brief(robot.length(), 2)
                  + " m; a mesh in millimetres needs scale=\"0.001 0.001 0.001\"");
    }
    if (mounting.frame() == 1 && !robot.joint(0).slides()) {
      // Planning takes it for granted that what only turns about the upright joint clears the
      // bench.
      Transform baseFromFrame = robot.joint(0).parentFromJoint();
      double lowest =
          new Solid(solid.mesh(), solid.poses().stream().map(baseFromFrame::compose).toList(), 0)
              .bounds()
              .low()
              .z();
      if (lowest < -1e-3 && Math.abs(baseFromFrame.zAxis().z()) > 0.999) {
        throw tree.link(mounting.link())
            .error(
                "it turns "
                    + Numbers.mm(-lowest)
                    + " below the bench, which is at the origin of the base link; choose a \"base\""
                    + " whose origin is at the arm's foot");
      }
    }
    if (bounds.size().length() < 1e-3 * robot.length()) {
      notes.accept(
          "the link \""
              + mounting.link()
              + "\" is only "
              + Numbers.brief(bounds.size().length() * 1e3, 3)
              + " mm across; check its mesh's scale");
    }
    return solid;
  }

  private void noteWhatIsLeftOut(List<Mounting> mountings, List<Mounting> shaped) {
    Set<String> carried = mountings.stream().map(Mounting::link).collect(Collectors.toSet());
    List<String> others =
        tree.linkNames().stream()
            .filter(link -> !carried.contains(link) && has(link, "collision"))
            .toList();
    if (!others.isEmpty()) {
      notes.accept(
          "these links do not hang from the base, and are not checked; add them as obstacles if"
              + " they are in the way: "
              + String.join(", ", others));
    }
    for (Axis axis : robot.axes()) {
      // Where a follower comes next, the two may be one hinge with no link between them.
      if (shaped.stream().noneMatch(mounting -> mounting.frame() == axis.frame())
          && robot.followers().stream().noneMatch(next -> next.frame() == axis.frame() + 1)) {
        notes.accept("what " + axis.joint().name() + " turns has no shape, so it is not checked");
      }
    }
  }

  private double tolerance(Mounting mounting) {
    int fromEnd = robot.frameCount() - mounting.frame();
    double scale = Math.max(0.75, robot.length() / SMALL_ARM);
    if (fromEnd == 0) {
      // A work point is only 10 mm above its surface by default, so these do not grow.
      return mounting.sideJoints().isEmpty() ? 5e-3 : 3e-3;
    }
    double onSmallArm = mounting.frame() == 0 ? 12e-3 : fromEnd <= 2 ? 7e-3 : 10e-3;
    return Math.min(scale * onSmallArm, 15e-3 * Math.max(1, robot.length() / LARGE_ARM));
  }
}
