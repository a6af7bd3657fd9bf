package org.cellplan.internal.collision;

import java.util.Arrays;
import java.util.Optional;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.Motion;

/**
 * Proves whole motions free. A stretch is free if its middle configuration has room for all that
 * each part of the arm can move in the stretch, as {@link Sweep} bounds it; otherwise the stretch
 * is halved. So no wall, however thin, slips between two samples. Each thread needs its own.
 */
public final class MotionChecker {
  /** In place of a time: the motion is free. */
  public static final double FREE = -1;

  private final double finest;

  private final CollisionChecker checker;
  private final double[] configuration;
  private final double[] speeds;
  private final double[] steps;
  private final double[] bends;
  private final double[] peakAcceleration;

  // The stretches still in doubt, widest first, so that a blocked motion fails early.
  private double[] middles = new double[256];
  private double[] halves = new double[256];
  private long[] pending = new long[256];
  private int head;
  private int tail;

  public MotionChecker(CollisionChecker checker) {
    this(checker, 2e-5);
  }

  /**
   * A stretch still in doubt counts as blocked once its joints together move under {@code finest}
   * radians.
   */
  public MotionChecker(CollisionChecker checker, double finest) {
    this.finest = finest;
    this.checker = checker;
    int joints = checker.robot().jointCount();
    configuration = new double[joints];
    speeds = new double[joints];
    steps = new double[joints];
    bends = new double[joints];
    peakAcceleration = new double[joints];
  }

  /** Whether the straight line between two configurations is free. */
  public boolean isFree(double[] from, double[] to) {
    for (begin(1); head < tail; head++) {
      for (int j = 0; j < configuration.length; j++) {
        configuration[j] = Scalars.lerp(from[j], to[j], middles[head]);
        steps[j] = (to[j] - from[j]) * halves[head];
        bends[j] = 0;
      }
      if (!settle()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a motion is free and keeps to the joints' ranges. */
  public boolean isFree(Motion motion) {
    return motion.jointOutOfRange(checker.robot()) < 0 && blockedAt(motion) == FREE;
  }

  /** Some time at which a motion is blocked, or {@link #FREE}. Joint ranges are not checked. */
  public double blockedAt(Motion motion) {
    for (int j = 0; j < configuration.length; j++) {
      peakAcceleration[j] = motion.peakAcceleration(j);
    }
    for (begin(motion.duration()); head < tail; head++) {
      double half = halves[head];
      motion.sample(middles[head], configuration, speeds);
      for (int j = 0; j < configuration.length; j++) {
        steps[j] = speeds[j] * half;
        bends[j] = 0.5 * peakAcceleration[j] * half * half;
      }
      if (!settle()) {
        return middles[head];
      }
    }
    return FREE;
  }

  /** What blocks a motion, if anything does. */
  public Optional<Contact> contactIn(Motion motion) {
    if (blockedAt(motion) == FREE) {
      return Optional.empty();
    }
    // A graze that could not be proven free has no contact of its own, so look a little wider.
    Clearance required = checker.clearance();
    Optional<Contact> contact = checker.contactAt(configuration);
    for (double more = 1e-4; contact.isEmpty(); more *= 2) {
      checker.setClearance(required.plus(more));
      contact = checker.contactAt(configuration);
    }
    checker.setClearance(required);
    return contact;
  }

  private void begin(double length) {
    head = 0;
    tail = 0;
    add(length / 2, length / 2, CollisionChecker.ALL_TESTS);
  }

  /** Proves or splits the stretch at the head; false if it is blocked. */
  private boolean settle() {
    long open = checker.unproven(configuration, steps, bends, pending[head]);
    if (open == 0) {
      return true;
    }
    double size = 0;
    for (int j = 0; j < steps.length; j++) {
      size += Math.abs(steps[j]) + bends[j];
    }
    if (open == CollisionChecker.HIT || !(size > finest)) {
      return false;
    }
    double half = halves[head] / 2;
    add(middles[head] - half, half, open);
    add(middles[head] + half, half, open);
    return true;
  }

  private void add(double middle, double half, long tests) {
    if (tail == middles.length) {
      middles = Arrays.copyOf(middles, 2 * tail);
      halves = Arrays.copyOf(halves, 2 * tail);
      pending = Arrays.copyOf(pending, 2 * tail);
    }
    middles[tail] = middle;
    halves[tail] = half;
    pending[tail++] = tests;
  }
}
