package org.cellplan.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.cell.Rect;
import org.cellplan.internal.cell.Stop;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.floor.CandidateLayout;
import org.cellplan.internal.floor.Floor;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.reach.FirstLinkSweep;
import org.cellplan.internal.reach.ReachabilityEntry;
import org.cellplan.internal.reach.StationProbe;

/**
 * Whether the arm has room at each of a candidate's {@link Stations}. An {@link ArmRoom} settles
 * most of that. Only a part, a station's own bin and the arm's base need the collision checker, and
 * a search meets the same of those again and again, so its answers are kept under a hash. Each
 * thread needs its own.
 */
final class StationClashes {
  /** In place of a depth that nobody has asked for yet. */
  static final double UNMEASURED = 1e-9;

  private static final int KEPT = 1 << 12;

  /** In place of a block that has not been placed. */
  private static final Rect ABSENT = Rect.centred(1e6, 0, 0, 0);

  private final int[] tall;
  private final Stations stations;
  private final ArmRoom[] rooms;
  private final StationProbe probe;
  private final FirstLinkSweep firstLink;
  private final int[] barring;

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
    tall = shared.tall;
    probe = new StationProbe(shared.tables, true);
    double margin = StationProbe.margin(shared.tables.cell());
    firstLink = new FirstLinkSweep(shared.tables.robot(), margin);
    barring = shared.barring(firstLink);
    rooms =
        IntStream.range(0, stations.entries.length)
            .mapToObj(station -> new ArmRoom(shared, stations, station))
            .toArray(ArmRoom[]::new);
    held =
        Arrays.stream(stations.stops)
            .map(Stop::part)
            .mapToDouble(
                part ->
                    part == null
                        ? 0
                        : Scalars.length(part.size().x(), part.size().y()) / 2 + 2 * margin)
            .toArray();
    rects = new Rect[tall.length];
    near = new int[tall.length + 1];
    falseClash = new double[held.length];
    candidate = shared.floor.blankCandidate();
    stations.moveTo(candidate);

    Arrays.setAll(rects, i -> tall[i] > shared.floor.robot() ? candidate.rect(tall[i]) : ABSENT);
    for (int i = 0; i < held.length; i++) {
      if (stations.components[i].isFixed()) {
        double own = ownAt(i, true);
        falseClash[i] =
            held[i] > 0 && stations.components[0].isFixed() ? Math.max(own, ofPart(i)) : own;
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
    boolean measures = measured || falseClash[station] > 0;
    double clash = ownAt(station, measures);
    lastBlocked = clash > 0 ? station : lastBlocked;
    if (held[station] > 0 && (clash == 0 || measures)) {
      clash = Math.max(clash, ofPart(station));
    }
    return falseClash[station] == 0
        ? clash
        : Scalars.positivePart(clash - falseClash[station] - 1e-9);
  }

  /** Whether the arm is blocked where it last was, as is likely. It rolls nothing. */
  boolean isBlockedAgain() {
    double roll = stations.entries[lastBlocked].roll();
    boolean blocked = falseClash[lastBlocked] == 0 && rooms[lastBlocked].clash(rects, false) > 0;
    stations.entries[lastBlocked].rollTo(roll);
    return blocked;
  }

  /** Metres by which something bars the first joint from turning to every station. */
  double ofTurn() {
    if (barring.length == 0) {
      return 0;
    }
    double least = stations.entries[0].turn();
    double most = least;
    for (ReachabilityEntry entry : stations.entries) {
      least = entry.turn() < least ? entry.turn() : least;
      most = entry.turn() > most ? entry.turn() : most;
    }
    double clash = 0;
    for (int block : barring) {
      clash += firstLink.clash(candidate.box(block), least, most);
    }
    return clash;
  }

  private double ownAt(int station, boolean measured) {
    ArmRoom room = rooms[station];
    double clash = room.clash(rects, measured);
    if (clash > 0 && !measured) {
      return UNMEASURED;
    }
    return held[station] > 0 || room.ownBin() >= 0 || room.mayMeetBase()
        ? Math.max(clash, probed(station, measured))
        : clash;
  }

  private double probed(int station, boolean measured) {
    ReachabilityEntry entry = stations.entries[station];
    Part part = stations.stops[station].part();
    double roll = entry.roll();
    long key = surroundings(station, held[station]);
    int slot = (int) key & (KEPT - 1);
    if (keys[slot] != key) {
      keys[slot] = key;
      answers[2 * slot] =
          probe.isFree(entry, placement(station), part, nearScene()) ? 0 : UNMEASURED;
      answers[2 * slot + 1] = entry.roll();
    }
    if (measured && answers[2 * slot] == UNMEASURED) {
      answers[2 * slot] =
          2 * UNMEASURED + probe.depth(entry, placement(station), part, nearScene());
    }
    entry.rollTo(answers[2 * slot + 1]);
    if (entry.roll() == roll || rooms[station].isHandFree(rects)) {
      return answers[2 * slot];
    }
    // Each check wants a roll that the other refuses, so the checker looks at everything.
    entry.rollTo(roll);
    return probe.clash(
        entry,
        placement(station),
        part,
        Scene.onBench(
            IntStream.range(0, tall.length)
                .filter(i -> !rects[i].equals(ABSENT))
                .mapToObj(i -> candidate.placement(tall[i]))
                .toList()));
  }

  private double ofPart(int station) {
    long key = mixed(mixed(pose(station), -1), surroundings(0, held[station]));
    int slot = (int) key & (KEPT - 1);
    if (keys[slot] != key) {
      keys[slot] = key;
      answers[2 * slot] =
          probe.clashOfPart(
              stations.entries[station],
              placement(station),
              Objects.requireNonNull(stations.stops[station].part()),
              stations.entries[0],
              placement(0),
              nearScene());
    }
    return answers[2 * slot];
  }

  /**
   * Finds a station's own bin and the blocks that a part there may meet, and gives a hash of them
   * and of its pose.
   */
  private long surroundings(int station, double partRadius) {
    long key = pose(station);
    int bin = rooms[station].ownBin();
    nearCount = 0;
    if (bin >= 0) {
      near[nearCount++] = bin;
    }
    double x = candidate.centre(stations.blocks[station], 0) * Floor.STEP;
    double y = candidate.centre(stations.blocks[station], 1) * Floor.STEP;
    for (int i = 0; partRadius > 0 && i < tall.length; i++) {
      Rect rect = rects[i];
      if (tall[i] != bin
          && Scalars.length(
                  x - Scalars.clamp(x, rect.minX(), rect.maxX()),
                  y - Scalars.clamp(y, rect.minY(), rect.maxY()))
              < partRadius) {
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

  private Placement placement(int station) {
    return candidate.placement(stations.blocks[station]);
  }
}
