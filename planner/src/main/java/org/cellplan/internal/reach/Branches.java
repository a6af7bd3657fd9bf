package org.cellplan.internal.reach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellplan.internal.geometry.Angles;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Joint;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;

/** Finds the ways in which an arm can fold to point down, by solving from many seeds. */
final class Branches {
  private static final int SEEDS = 40;
  private static final int MOST = 6;

  /** A branch's map at the height where it was found, and how well it suits the cell. */
  record Branch(ReachabilityMap map, double merit) {}

  private Branches() {}

  /** The branches, best first. */
  static List<Branch> find(ReachabilityMapBuilder builder, Robot robot, HubProcess hub) {
    List<Double> heights =
        Stream.concat(
                hub.stops().stream().map(stop -> stop.slot().station().workHeight()),
                Stream.of(0.1, 0.25, 0.5).map(share -> share * robot.length()))
            .distinct()
            .toList();
    for (double height : heights) {
      // A seventh joint makes a continuum of branches. Those that keep the arm in a plane are the
      // useful ones.
      List<ReachabilityMap> maps = maps(builder, robot, height, true, new ArrayList<>());
      if (maps.isEmpty() || robot.jointCount() < 7) {
        maps(builder, robot, height, false, maps);
      }
      if (!maps.isEmpty()) {
        return maps.stream()
            .map(map -> new Branch(map, merit(map, robot)))
            .sorted(Comparator.comparingDouble(branch -> -branch.merit()))
            .toList();
      }
    }
    return List.of();
  }

  private static List<ReachabilityMap> maps(
      ReachabilityMapBuilder builder,
      Robot robot,
      double height,
      boolean planar,
      List<ReachabilityMap> maps) {
    SplittableRandom random = new SplittableRandom(1);
    Kinematics kinematics = new Kinematics(robot);
    kinematics.setConfiguration(robot.perJoint(Joint::neutral));
    Vec3 pitchAxis = kinematics.baseFromFrame(2).zAxis();
    for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
      double radius = share * robot.length();
      for (int attempt = 0; attempt < SEEDS && maps.size() < MOST; attempt++) {
        double[] seed = robot.perJoint(Joint::neutral);
        for (int j = 1; j < seed.length - (robot.hasToolRoll() ? 1 : 0); j++) {
          if (!planar || Math.abs(kinematics.baseFromFrame(j + 1).zAxis().dot(pitchAxis)) > 0.9) {
            seed[j] =
                random.nextDouble(
                    Math.max(robot.joint(j).lower(), seed[j] - Math.PI),
                    Math.min(robot.joint(j).upper(), seed[j] + Math.PI));
          }
        }
        double[] configuration =
            builder
                .workable(
                    seed,
                    radius,
                    height,
                    found -> maps.stream().anyMatch(map -> holds(map, radius, found)))
                .orElse(null);
        if (configuration != null
            && maps.stream().noneMatch(map -> holds(map, radius, configuration))) {
          ReachabilityMap map = builder.build(configuration, height).orElse(null);
          double[] middle = map == null ? configuration : map.middleConfiguration();
          if (map != null
              && maps.stream()
                  .noneMatch(other -> holds(other, (map.inner() + map.outer()) / 2, middle))) {
            maps.add(map);
          }
        }
      }
    }
    return maps;
  }

  private static boolean holds(ReachabilityMap map, double radius, double[] configuration) {
    double[] own = map.retreat(map.nearestNode(radius)).configuration();
    // Rolling the tool makes no new branch: IK solutions try every roll.
    return IntStream.range(0, own.length - (map.robot().hasToolRoll() ? 1 : 0))
        .allMatch(j -> Math.abs(Angles.wrap(own[j] - configuration[j])) < 0.7);
  }

  /**
   * A wide map counts most; then an arm held high, clear of things; then one that faces forwards,
   * untwisted.
   */
  private static double merit(ReachabilityMap map, Robot robot) {
    double[] configuration = map.middleConfiguration();
    Kinematics kinematics = new Kinematics(robot);
    kinematics.setConfiguration(configuration);
    double height =
        IntStream.rangeClosed(1, configuration.length)
            .mapToDouble(frame -> kinematics.baseFromFrame(frame).origin().z())
            .average()
            .orElseThrow();
    double twist =
        IntStream.range(0, configuration.length)
            .mapToDouble(j -> Math.abs(configuration[j] - robot.joint(j).neutral()))
            .sum();
    return (map.outer() - map.inner() + height) / robot.length() - 0.01 * twist;
  }
}
