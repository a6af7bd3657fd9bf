package org.cellplan.internal.collision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Sphere;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/** An arm's spheres as trees of enclosing spheres, in flat arrays. Shared by threads. */
public final class ArmShape {
  private final Robot robot;

  /** Per node: x, y, z in its frame, and the radius. A node's first child follows it. */
  final double[] balls;

  /** Per node: its second child or, for a leaf, -1 minus the index of its body. */
  final int[] second;

  /** Per frame: the root of all its spheres, or -1. */
  final int[] roots;

  /** Per node, how far the centres of those below it lie from its own, at the most. */
  final double[] reaches;

  /** Per frame: its spheres, in the same form. */
  private final double[][] spheres;

  /** The trees that must not touch each other. */
  final List<TreePair> selfPairs = new ArrayList<>();

  /** Two trees; the first is in the frame nearer the base. Only near neighbours have a table. */
  record TreePair(
      int nearFrame, int nearRoot, int farFrame, int farRoot, @Nullable NeighbourTable table) {}

  private record Leaf(Sphere sphere, int body) {}

  public ArmShape(Robot robot) {
    this.robot = robot;
    spheres =
        IntStream.rangeClosed(0, robot.frameCount())
            .mapToObj(frame -> Sphere.toFlat(robot.spheresIn(frame).toList()))
            .toArray(double[][]::new);
    Forest forest = new Forest();
    roots =
        IntStream.rangeClosed(0, robot.frameCount())
            .map(frame -> forest.rootOf(bodiesIn(frame)))
            .toArray();
    for (int far = 1; far < roots.length; far++) {
      for (int near = 0; near < far; near++) {
        // Bodies with the same partners share a tree, which saves tests.
        Map<List<Integer>, List<Integer>> byPartners = new LinkedHashMap<>();
        for (int body : bodiesIn(near)) {
          List<Integer> partners =
              bodiesIn(far).stream().filter(other -> mustAvoid(body, other)).toList();
          byPartners.computeIfAbsent(partners, unused -> new ArrayList<>()).add(body);
        }
        byPartners.remove(List.of());
        for (Map.Entry<List<Integer>, List<Integer>> group : byPartners.entrySet()) {
          selfPairs.add(
              new TreePair(
                  near,
                  forest.rootOf(group.getValue()),
                  far,
                  forest.rootOf(group.getKey()),
                  far - near <= 2 && isOwnTurn(near) && isOwnTurn(far - 1)
                      ? new NeighbourTable(robot.axes().get(near), robot.axes().get(far - 1))
                      : null));
        }
      }
    }
    balls = Sphere.toFlat(forest.nodes);
    second = forest.links.stream().mapToInt(link -> link).toArray();
    reaches =
        IntStream.range(0, second.length)
            .mapToDouble(node -> reach(ball(node).centre(), node))
            .toArray();
  }

  private boolean isOwnTurn(int axis) {
    return !robot.axes().get(axis).joint().slides()
        && robot.followers().stream().noneMatch(follower -> follower.frame() == axis + 1);
  }

  private double reach(Vec3 centre, int node) {
    double own = ball(node).centre().distanceTo(centre);
    return second[node] < 0
        ? own
        : Math.max(own, Math.max(reach(centre, node + 1), reach(centre, second[node])));
  }

  public Robot robot() {
    return robot;
  }

  /** A frame's spheres, as {@link Sphere#toFlat} gives them. Do not change them. */
  public double[] spheres(int frame) {
    return spheres[frame];
  }

  /** A frame's spheres in groups that each fit into a ball of {@code radius}, or are one sphere. */
  public List<List<Sphere>> clusters(int frame, double radius) {
    List<List<Sphere>> clusters = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(roots[frame] < 0 ? List.of() : List.of(roots[frame]));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (second[node] >= 0 && ball(node).radius() > radius) {
        open.push(second[node]);
        open.push(node + 1);
      } else {
        clusters.add(leaves(node).toList());
      }
    }
    return clusters;
  }

  Sphere ball(int node) {
    return new Sphere(Vec3.at(balls, 4 * node), balls[4 * node + 3]);
  }

  String bodyName(int leaf) {
    return robot.bodies().get(-1 - second[leaf]).name();
  }

  private Stream<Sphere> leaves(int node) {
    return second[node] < 0
        ? Stream.of(ball(node))
        : Stream.concat(leaves(node + 1), leaves(second[node]));
  }

  private List<Integer> bodiesIn(int frame) {
    return IntStream.range(0, robot.bodies().size())
        .filter(body -> robot.bodies().get(body).frame() == frame)
        .boxed()
        .toList();
  }

  private boolean mustAvoid(int a, int b) {
    return robot.selfPairs().contains(new Robot.Pair(a, b))
        || robot.selfPairs().contains(new Robot.Pair(b, a));
  }

  private final class Forest {
    final List<Sphere> nodes = new ArrayList<>();
    final List<Integer> links = new ArrayList<>();
    private final Map<List<Integer>, Integer> built = new HashMap<>();

    int rootOf(List<Integer> bodies) {
      return bodies.isEmpty()
          ? -1
          : built.computeIfAbsent(
              bodies,
              unused ->
                  grow(
                      bodies.stream()
                          .flatMap(
                              body ->
                                  robot.bodies().get(body).spheres().stream()
                                      .map(sphere -> new Leaf(sphere, body)))
                          .toList()));
    }

    /** Splits at the middle of the longest side. */
    private int grow(List<Leaf> leaves) {
      int node = nodes.size();
      nodes.add(
          leaves.size() == 1
              ? leaves.get(0).sphere()
              : Sphere.around(leaves.stream().map(Leaf::sphere).toList()));
      links.add(-1 - leaves.get(0).body());
      if (leaves.size() > 1) {
        Block bounds =
            leaves.stream()
                .map(leaf -> new Block(leaf.sphere().centre(), leaf.sphere().centre()))
                .reduce(Block::union)
                .orElseThrow();
        Vec3 axis = bounds.longestAxis();
        List<Leaf> sorted =
            leaves.stream()
                .sorted(Comparator.comparingDouble(leaf -> leaf.sphere().centre().dot(axis)))
                .toList();
        long below =
            sorted.stream()
                .filter(leaf -> leaf.sphere().centre().dot(axis) < bounds.centre().dot(axis))
                .count();
        int least = 1 + leaves.size() / 8;
        int split = (int) Scalars.clamp((double) below, least, leaves.size() - least);
        grow(sorted.subList(0, split));
        links.set(node, grow(sorted.subList(split, sorted.size())));
      }
      return node;
    }
  }
}
