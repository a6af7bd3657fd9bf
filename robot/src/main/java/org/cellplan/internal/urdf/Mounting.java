package org.cellplan.internal.urdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Transform;
import org.cellplan.internal.geometry.Vec3;

/**
 * How a link is carried by one of the arm's frames.
 *
 * @param frame 0 for the base, k for the k-th axis
 * @param frameFromCarrier the link that the frame's axis turns, in the frame
 * @param path the joints that lead to this link from where it leaves the chain: fixed ones, and
 *     those beside the chain
 * @param onwards the joints that lead from there to the carrier; only a parallel link has any
 */
record Mounting(
    String link,
    int frame,
    Transform frameFromCarrier,
    List<UrdfJoint> path,
    List<UrdfJoint> onwards) {
  /** Every link that hangs from the base, in the order of their frames. */
  static List<Mounting> all(LinkTree tree, Chain chain) {
    List<Mounting> mountings = new ArrayList<>();
    for (int frame = 0; frame <= chain.joints().size(); frame++) {
      String carrier = carrier(chain, frame);
      for (String link : tree.below(carrier, joint -> !chain.joints().contains(joint))) {
        List<UrdfJoint> path = tree.path(carrier, link);
        Mounting own = new Mounting(link, frame, frameFromCarrier(chain, frame), path, List.of());
        boolean parallel =
            !own.sideJoints().isEmpty()
                && own.sideJoints().stream()
                    .allMatch(joint -> chain.joints().contains(tree.drive(joint).leader()));
        // The chain moves a parallel link, so it is carried by the frame in which it moves least.
        mountings.add(
            !parallel
                ? own
                : IntStream.rangeClosed(frame, chain.joints().size())
                    .mapToObj(
                        other ->
                            new Mounting(
                                link,
                                other,
                                frameFromCarrier(chain, other),
                                path,
                                tree.path(carrier, carrier(chain, other))))
                    .min(
                        Comparator.comparingDouble(mounting -> new Stroke(mounting, tree).extent()))
                    .orElseThrow());
      }
    }
    mountings.sort(Comparator.comparingInt(Mounting::frame));
    return mountings;
  }

  private static String carrier(Chain chain, int frame) {
    return frame == 0 ? chain.base() : chain.joints().get(frame - 1).child();
  }

  private static Transform frameFromCarrier(Chain chain, int frame) {
    return frame == 0 ? Transform.IDENTITY : linkFromFrame(chain.joints().get(frame - 1)).inverse();
  }

  /** Frames turn about their z, so each is its joint's child link with z laid along the axis. */
  static Transform linkFromFrame(UrdfJoint joint) {
    return Transform.aiming(joint.axis(), Vec3.X);
  }

  /** The joints that move it in its frame. */
  List<UrdfJoint> sideJoints() {
    return Stream.concat(path.stream(), onwards.stream())
        .filter(joint -> !joint.isFixed())
        .toList();
  }

  /** The link in its frame with those joints at zero. */
  Transform frameFromLink() {
    return frameFromLink(joint -> 0);
  }

  Transform frameFromLink(ToDoubleFunction<UrdfJoint> value) {
    Transform pose = frameFromCarrier;
    for (int i = onwards.size() - 1; i >= 0; i--) {
      pose =
          pose.compose(
              onwards.get(i).parentFromChild(value.applyAsDouble(onwards.get(i))).inverse());
    }
    for (UrdfJoint joint : path) {
      pose = pose.compose(joint.parentFromChild(value.applyAsDouble(joint)));
    }
    return pose;
  }
}
