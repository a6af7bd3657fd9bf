package org.cellplan.internal.reach;

import org.cellplan.internal.cell.Cell;
import org.cellplan.internal.cell.Part;
import org.cellplan.internal.cell.Placement;
import org.cellplan.internal.collision.Clearance;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.Contact;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Scene;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.geometry.Vec3;
import org.cellplan.internal.robot.Kinematics;
import org.jspecify.annotations.Nullable;

/**
 * Measures how far the arm is into something at a work point, from the tables. Each thread needs
 * its own.
 */
public final class StationProbe {
  /** Metres, for the tables' error and the gaps between the configurations that are tried. */
  private static final double CAUTION = 0.0003;

  private static final int CONFIGURATIONS = 3;
  private static final double ROLL_STEP = Math.PI / 8;

  private final CollisionChecker checker;
  private final Kinematics kinematics;
  private final boolean rough;

  /** The tests that rolling the tool can change. */
  private final long rolling;

  /** Those of the hand, which rises without turning. */
  private final long rising;

  private final double margin;
  private final double cellMargin;
  private final double[] configuration;

  /** If it is {@code rough}, a depth may be as little as half of the true one. */
  public StationProbe(ReachabilityTables tables, boolean rough) {
    this.rough = rough;
    Cell cell = tables.cell();
    cellMargin = cell.margin();

    checker = new CollisionChecker(tables.shape(), Clearance.planned(cell).plus(CAUTION));
    kinematics = new Kinematics(cell.robot());
    rolling = checker.testsFrom(cell.robot().frameCount());
    rising = checker.testsFrom(cell.robot().frameCount() - 1) & checker.sceneTests();
    margin = margin(cell);
    configuration = new double[cell.robot().jointCount()];
  }

  /** The metres kept from everything round the arm. */
  public static double margin(Cell cell) {
    return Clearance.planned(cell).toScene() + CAUTION;
  }

  /**
   * Whether the arm, and a box's part, have room on the vertical over a station. With a free grip
   * it tries several rolls, and leaves the entry in the nearest that is free, or else as it was.
   */
  public boolean isFree(
      ReachabilityEntry entry, Placement station, @Nullable Part part, Scene scene) {
    if (part == null && scene.top() + margin < entry.map().floor() && !entry.isNearBase()) {
      return true;
    }
    checker.setScene(scene);
    double preferred = entry.roll();
    if (isFreeOnVertical(entry, picking(entry, station, part), scene, CollisionChecker.ALL_TESTS)) {
      return true;
    }
    if (!mayRoll(station)
        || (checker.lastHit() & rolling) == 0
        || !isFreeOnVertical(entry, Situation.EMPTY, scene, ~rolling)) {
      return false;
    }
    for (double turn : turnsToTry(entry)) {
      entry.rollTo(preferred + turn);
      if (isFreeOnVertical(entry, picking(entry, station, part), scene, rolling)) {
        return true;
      }
    }
    entry.rollTo(preferred);
    return false;
  }

  /** The changes to a blocked entry's roll that are worth a try, the smallest first. */
  public static double[] turnsToTry(ReachabilityEntry entry) {
    double preferred = entry.roll();
    // Square to either axis suits a wall best; the others are for the least roll that will do.
    double[] turns = {
      ROLL_STEP,
      -ROLL_STEP,
      2 * ROLL_STEP,
      -2 * ROLL_STEP,
      squareTurn(entry, 0, preferred),
      squareTurn(entry, Math.PI / 2, preferred)
    };
    entry.rollTo(preferred);
    for (int i = 4; i < turns.length; i++) {
      double turn = turns[i];
      int at = i;
      for (; at > 0 && Math.abs(turns[at - 1]) >= Math.abs(turn); at--) {
        turns[at] = turns[at - 1];
      }
      turns[at] = turn;
    }
    return turns;
  }

  /** Zero where {@link #isFree} says yes, and else the {@link #depth}. */
  public double clash(
      ReachabilityEntry entry, Placement station, @Nullable Part part, Scene scene) {
    return isFree(entry, station, part, scene) ? 0 : depth(entry, station, part, scene);
  }

  /** Where {@link #isFree} says no, the metres of room that are lacking. It may roll the entry. */
  public double depth(
      ReachabilityEntry entry, Placement station, @Nullable Part part, Scene scene) {
    checker.setScene(scene);
    if (!mayRoll(station)) {
      return clashAsRolled(entry, station, part, scene);
    }
    double preferred = entry.roll();
    entry.alignJaws(0, preferred);
    double clash = clashAsRolled(entry, station, part, scene);
    entry.alignJaws(Math.PI / 2, preferred);
    return Math.min(clash, clashAsRolled(entry, station, part, scene));
  }

  /** The metres by which the part from a spoke lacks room on the vertical over the hub. */
  public double clashOfPart(
      ReachabilityEntry atSpoke,
      Placement spoke,
      Part part,
      ReachabilityEntry atHub,
      Placement hub,
      Scene scene) {
    checker.setScene(scene);
    return clashOnVertical(atHub, over(atHub, hub, picked(atSpoke, spoke, part)), scene);
  }

  /**
   * The direction, from the x axis, in which the jaws close at a station where they are not free.
   */
  public static double jawYaw(Placement station) {
    Vec3 jaws = station.component().points().get(0).jaws();
    return (jaws != null && jaws.x() == 0) == station.turned() ? 0 : Math.PI / 2;
  }

  private boolean mayRoll(Placement station) {
    return station.component().points().get(0).jaws() == null && checker.robot().hasToolRoll();
  }

  private static double squareTurn(ReachabilityEntry entry, double yaw, double from) {
    entry.alignJaws(yaw, from);
    return entry.roll() - from;
  }

  private double clashAsRolled(
      ReachabilityEntry entry, Placement station, @Nullable Part part, Scene scene) {
    return clashOnVertical(entry, picking(entry, station, part), scene);
  }

  private Situation picking(ReachabilityEntry entry, Placement station, @Nullable Part part) {
    return part == null ? Situation.EMPTY : over(entry, station, picked(entry, station, part));
  }

  private Payload picked(ReachabilityEntry entry, Placement station, Part part) {
    return Payload.picked(
        part,
        station.component().firstSlot(),
        station.cellFromComponent().inverse().compose(kinematics.lastAt(entry.configuration())));
  }

  private Situation over(ReachabilityEntry entry, Placement station, Payload payload) {
    return Situation.across(0, payload)
        .onVia(
            station.component().firstSlot(), kinematics.lastAt(entry.configuration()), cellMargin)
        .roughly();
  }

  private double clashOnVertical(ReachabilityEntry entry, Situation situation, Scene scene) {
    if (isFreeOnVertical(entry, situation, scene, CollisionChecker.ALL_TESTS)) {
      return 0;
    }
    return rough
        ? checker.roughShortfall(configuration)
        : checker.contactAt(configuration).map(Contact::shortfall).orElse(0.0);
  }

  /** If it is not, {@link #configuration} is left where it is blocked. */
  private boolean isFreeOnVertical(
      ReachabilityEntry entry, Situation situation, Scene scene, long tests) {
    checker.setSituation(situation);
    // The map was made where the arm is clear of itself, but for its base, whose shape depends on
    // the direction.
    long low =
        entry.isNearBase() || situation.payload() != null ? tests : tests & checker.sceneTests();
    // What rises straight out of a free place stays free, unless something hangs over it.
    boolean open = situation.payload() == null && !scene.hasOverhang();
    for (int i = 0; i < CONFIGURATIONS; i += open && !entry.isNearBase() ? CONFIGURATIONS - 1 : 1) {
      long now = i > 0 && open ? low & ~rising : low;
      entry.raised((double) i / (CONFIGURATIONS - 1), configuration);
      if ((now & CollisionChecker.ALL_TESTS) != 0 && !checker.passes(configuration, now, 0)) {
        return false;
      }
    }
    return true;
  }
}
