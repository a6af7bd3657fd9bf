package org.cellplan.internal.score;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.Shadow;
import org.cellplan.internal.reach.ShadowTable;
import org.cellplan.internal.reach.StationProbe;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/**
 * How far the arm at one station is into the blocks round it, by its {@link Shadow}. Each thread
 * needs its own.
 */
final class ArmRoom {
  private final ReachabilityEntry entry;
  private final boolean mayRoll;
  private final int links;

  /** Positions among the tall blocks, with the shadows for each. */
  private final int[] rivals;

  private final ShadowTable[] shadows;
  private final ShadowTable baseShadows;
  private final Rect base;
  private final int ownBin;
  private final Shadow.Pose pose = new Shadow.Pose();
  private final Cleared clearOfArm;
  private final Cleared clearOfHand;

  ArmRoom(TabulatedEvaluators shared, Stations stations, int station) {
    entry = stations.entries[station];
    Robot robot = shared.tables.robot();
    mayRoll = robot.hasToolRoll() && !stations.holdsJaws(station);
    links = robot.frameCount();
    Component own = stations.components[station];
    ownBin =
        own.size().z() > 0 && shared.shadows(own, own.z(), own.top()).hasHand()
            ? stations.blocks[station]
            : -1;
    IntFunction<Component> tall = i -> shared.floor.component(shared.tall[i]);
    double lowest = entry.map().floor() - StationProbe.margin(shared.tables.cell());
    rivals =
        IntStream.range(0, shared.tall.length)
            .filter(i -> shared.tall[i] != ownBin && tall.apply(i).top() > lowest)
            .toArray();
    shadows =
        Arrays.stream(rivals)
            .mapToObj(i -> shared.shadows(own, tall.apply(i).z(), tall.apply(i).top()))
            .toArray(ShadowTable[]::new);
    clearOfArm = new Cleared(rivals.length);
    clearOfHand = new Cleared(rivals.length);
    Block box = shared.tables.silhouette().base;
    base = new Rect(box.low().x(), box.high().x(), box.low().y(), box.high().y());
    baseShadows = shared.shadows(own, 0, box.high().z());
  }

  /** The station's own block if the hand dips into it, which no shadow can judge; else -1. */
  int ownBin() {
    return ownBin;
  }

  /** Whether the hand or the wrist, as it is rolled, is in the box round the arm's base. */
  boolean mayMeetBase() {
    return entry.isNearBase()
        && (baseShadows.depth(entry, links - 1, links, entry.place(pose, true), base) > 0
            || baseShadows.depth(
                    entry, Math.max(2, links - 3), links - 1, entry.place(pose, false), base)
                > 0);
  }

  /**
   * Metres by which the arm lacks room among the tall blocks' rectangles. A free grip is left in
   * the nearest roll that has room. Unless it is to be {@code measured}, any clash will do.
   */
  double clash(Rect[] rects, boolean measured) {
    if (rivals.length == 0) {
      return 0;
    }
    double arm = depth(rects, false, measured ? Double.POSITIVE_INFINITY : 0);
    if (arm > 0 && !measured) {
      return arm;
    }
    double hand = depth(rects, true, measured ? Double.POSITIVE_INFINITY : 0);
    if (hand > arm && mayRoll) {
      double preferred = entry.roll();
      for (double turn : StationProbe.turnsToTry(entry)) {
        entry.rollTo(preferred + turn);
        double rolled = depth(rects, true, measured ? hand : 0);
        if (rolled <= arm) {
          return arm;
        }
        hand = rolled < hand ? rolled : hand;
      }
      entry.rollTo(preferred);
    }
    return hand > arm ? hand : arm;
  }

  boolean isHandFree(Rect[] rects) {
    return depth(rects, true, 0) == 0;
  }

  /** The worst of the hand, or of the rest of the arm; or the first that is more than enough. */
  private double depth(Rect[] rects, boolean ofHand, double enough) {
    Cleared cleared = ofHand ? clearOfHand : clearOfArm;
    cleared.moveTo(entry, ofHand);
    int first = ofHand ? links - 1 : 0;
    int end = ofHand ? links : links - 1;
    double worst = 0;
    for (int i = 0; i < rivals.length && worst <= enough; i++) {
      Rect rect = rects[rivals[i]];
      if (!cleared.has(i, rect)) {
        double depth = shadows[i].depth(entry, first, end, cleared.pose, rect);
        cleared.rects[i] = depth > 0 ? null : rect;
        worst = depth > worst ? depth : worst;
      }
    }
    return worst;
  }

  /** Where each rival was last found clear of a pose. Most steps of a search move neither. */
  private static final class Cleared {
    final Shadow.Pose pose = new Shadow.Pose();
    final @Nullable Rect[] rects;

    Cleared(int rivals) {
      rects = new Rect[rivals];
    }

    void moveTo(ReachabilityEntry entry, boolean rolled) {
      if (entry.place(pose, rolled).hasMoved()) {
        Arrays.fill(rects, null);
      }
    }

    // Spelled out, since a record's own equals is slow until it is optimised.
    boolean has(int rival, Rect rect) {
      Rect known = rects[rival];
      return known != null
          && known.minX() == rect.minX()
          && known.maxX() == rect.maxX()
          && known.minY() == rect.minY()
          && known.maxY() == rect.maxY();
    }
  }
}
