package org.cellplan.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cellplan.internal.cell.Component;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Block;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.ReachabilityMap;
import org.cellplan.internal.reach.Shadow;
import org.cellplan.internal.reach.StationProbe;
import org.jspecify.annotations.Nullable;

/**
 * Whether the arm has room at each of a candidate's {@link Stations}. That depends only on what
 * stands in the arm's {@link Shadow} there, and a search meets the same surroundings again and
 * again, so answers are kept under a hash of those. Each thread needs its own.
 */
final class StationClashes {
  /** In place of a depth that nobody has asked for yet. */
  static final double UNMEASURED = 1e-9;

  private static final int KEPT = 1 << 14;

  private final Floor floor;
  private final int[] tall;
  private final Stations stations;
  private final StationProbe probe;

  /** Per station, node of its map and tall block; filled when first needed. */
  private final @Nullable Shadow[][] shadows;

  /** Per station, the radius that its part needs round the work point, or zero. */
  private final double[] held;

  /**
   * What the tables see at a fixed station among the fixed components alone, where the exact check
   * saw nothing.
   */
  private final double[] falseClash;

  private final long[] keys = new long[KEPT];

  /** Per key, a clash, and then the roll that the entry is left in. */
  private final double[] answers = new double[2 * KEPT];

  private final Rect[] rects;

  /** The blocks that {@link #surroundings} last found. */
  private final int[] near;

  private int nearCount;
  private int lastBlocked;
  private CandidateLayout candidate;

  StationClashes(TabulatedEvaluators shared, Stations stations) {
    this.stations = stations;
    floor = shared.floor;
    tall = shared.tall;
    probe = new StationProbe(shared.tables, true);
    shadows = new Shadow[stations.entries.length][(ReachabilityMap.STEPS + 1) * tall.length];
    held =
        Arrays.stream(stations.stops)
            .map(Stop::part)
            .mapToDouble(
                part ->
                    part == null
                        ? 0
                        : Scalars.length(part.size().x(), part.size().y()) / 2 + 2 * probe.margin())
            .toArray();
    rects = new Rect[tall.length];
    near = new int[tall.length];
    falseClash = new double[held.length];
    candidate = floor.blankCandidate();
    stations.moveTo(candidate);
    Scene fixtures = Scene.onBench(floor.cell().fixtures());
    for (int i = 0; i < held.length; i++) {
      if (stations.components[i].isFixed()) {
        double own =
            probe.clash(stations.entries[i], placement(i), stations.stops[i].part(), fixtures);
        falseClash[i] =
            Math.max(
                own, held[i] > 0 && stations.components[0].isFixed() ? ofPart(i, fixtures) : 0);
      }
    }
  }

  /** Call it once the stations have moved there. */
  void moveTo(CandidateLayout moved) {
    candidate = moved;
    for (int i = 0; i < tall.length; i++) {
      rects[i] = moved.rect(tall[i]);
    }
  }

  /**
   * Metres by which the arm or a part lacks room at a station, or its part at the hub, which must
   * be asked for first. A free grip is left in the nearest roll that has room. Unless it is to be
   * {@code measured}, a clash may be given as {@link #UNMEASURED}.
   */
  double at(int station, boolean measured) {
    double clash = ownAt(station, measured || falseClash[station] > 0);
    if (held[station] > 0 && (clash == 0 || measured || falseClash[station] > 0)) {
      long key = mixed(mixed(pose(station), -1), surroundings(0, held[station]));
      int slot = (int) key & (KEPT - 1);
      if (keys[slot] != key) {
        keys[slot] = key;
        answers[2 * slot] = ofPart(station, nearScene());
      }
      clash = Math.max(clash, answers[2 * slot]);
    }
    return falseClash[station] == 0
        ? clash
        : Scalars.positivePart(clash - falseClash[station] - 1e-9);
  }

  /** Whether the arm is blocked where it last was, as is likely. It rolls nothing. */
  boolean isBlockedAgain() {
    double roll = stations.entries[lastBlocked].roll();
    boolean blocked = falseClash[lastBlocked] == 0 && ownAt(lastBlocked, false) > 0;
    stations.entries[lastBlocked].rollTo(roll);
    return blocked;
  }

  /** Metres by which something bars the first joint from turning to every station. */
  double ofTurn() {
    if (tall.length == 0) {
      return 0;
    }
    double least = stations.entries[0].turn();
    double most = least;
    for (ReachabilityEntry entry : stations.entries) {
      least = entry.turn() < least ? entry.turn() : least;
      most = entry.turn() > most ? entry.turn() : most;
    }
    double clash = 0;
    for (int i = 0; i < tall.length; i++) {
      Component component = floor.component(tall[i]);
      Rect rect = rects[i];
      clash +=
          probe.clashOfTurn(
              least,
              most,
              new Block(
                  new Vec3(rect.minX(), rect.minY(), component.z()),
                  new Vec3(rect.maxX(), rect.maxY(), component.top())));
    }
    return clash;
  }

  private double ownAt(int station, boolean measured) {
    ReachabilityEntry entry = stations.entries[station];
    if (tall.length == 0 && !entry.isNearBase()) {
      return 0;
    }
    long key = surroundings(station, held[station]);
    if (nearCount == 0 && held[station] == 0 && !entry.isNearBase()) {
      return 0;
    }
    int slot = (int) key & (KEPT - 1);
    if (keys[slot] != key) {
      keys[slot] = key;
      answers[2 * slot] = isFree(station, nearScene()) ? 0 : UNMEASURED;
      answers[2 * slot + 1] = entry.roll();
    }
    if (measured && answers[2 * slot] == UNMEASURED) {
      answers[2 * slot] = 2 * UNMEASURED + depth(station, nearScene());
    }
    entry.rollTo(answers[2 * slot + 1]);
    lastBlocked = answers[2 * slot] > 0 ? station : lastBlocked;
    return answers[2 * slot];
  }

  /**
   * Finds the blocks in the arm's shadow at a station, and gives a hash of them and of its pose.
   */
  private long surroundings(int station, double partRadius) {
    ReachabilityEntry entry = stations.entries[station];
    long key = pose(station);
    nearCount = 0;
    for (int i = 0, at = entry.node() * tall.length; i < tall.length; i++, at++) {
      Shadow shadow = shadows[station][at];
      if (shadow == null) {
        shadow = probe.shadow(entry, floor.component(tall[i]).top());
        shadows[station][at] = shadow;
      }
      if (shadow.meets(entry, partRadius, rects[i])) {
        near[nearCount++] = tall[i];
        key = mixed(key, place(tall[i]));
      }
    }
    return key;
  }

  private long pose(int station) {
    ReachabilityEntry entry = stations.entries[station];
    return mixed(
        mixed(place(stations.blocks[station]), Double.doubleToRawLongBits(entry.turn())),
        Double.doubleToRawLongBits(entry.roll()));
  }

  private long place(int block) {
    return mixed(
        ((long) candidate.centre(block, 0) << 32) + candidate.centre(block, 1),
        ((long) block << 32) + candidate.turn(block));
  }

  private static long mixed(long hash, long value) {
    long product = (Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) + value) * 0xbf58476d1ce4e5b9L;
    return product ^ (product >>> 32);
  }

  private Scene nearScene() {
    List<Placement> placements = new ArrayList<>(nearCount);
    for (int i = 0; i < nearCount; i++) {
      placements.add(candidate.placement(near[i]));
    }
    return nearCount == 0 ? Scene.EMPTY : Scene.onBench(placements);
  }

  private boolean isFree(int station, Scene scene) {
    return probe.isFree(
        stations.entries[station], placement(station), stations.stops[station].part(), scene);
  }

  private double depth(int station, Scene scene) {
    return probe.depth(
        stations.entries[station], placement(station), stations.stops[station].part(), scene);
  }

  private double ofPart(int station, Scene scene) {
    return probe.clashOfPart(
        stations.entries[station],
        placement(station),
        Objects.requireNonNull(stations.stops[station].part()),
        stations.entries[0],
        placement(0),
        scene);
  }

  private Placement placement(int station) {
    return candidate.placement(stations.blocks[station]);
  }
}
