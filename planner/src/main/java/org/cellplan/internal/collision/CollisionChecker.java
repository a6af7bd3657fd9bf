package org.cellplan.internal.collision;

import java.util.Arrays;
import java.util.Optional;
import org.cellplan.internal.robot.Kinematics;
import org.cellplan.internal.robot.Robot;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a configuration is free, or a whole stretch of a motion round one. Each thread needs
 * its own.
 *
 * <p>The work is a list of tests: each frame against the scene, each pair of trees, and the
 * payload. A set of tests is a bit mask; past 61 tests of the arm, some share a bit.
 */
public final class CollisionChecker {
  public static final long ALL_TESTS = Long.MAX_VALUE;

  /** In place of a set of tests: the configuration itself is not free. */
  static final long HIT = -1;

  private static final int ARM_BITS = 61;
  private static final long TILT = 1L << 61;
  private static final long PAYLOAD = 1L << 62;

  private final ArmShape shape;
  private final Kinematics kinematics;
  private final Sweep sweep;
  private final SphereTests spheres;
  private final ContactFinder finder;
  private final int frames;
  private final ArmShape.TreePair[] pairs;

  /** Per pair, what fills its table. */
  private final NeighbourTable.Test[] provers;

  private @Nullable CollisionChecker prover;
  private Scene scene = Scene.EMPTY;
  private Clearance clearance;
  private Situation situation = Situation.EMPTY;
  private long lastHit;

  public CollisionChecker(ArmShape shape, Clearance clearance) {
    this.shape = shape;
    this.clearance = clearance;
    kinematics = new Kinematics(shape.robot());
    sweep = new Sweep(shape.robot(), kinematics);
    spheres = new SphereTests(shape, kinematics, sweep);
    finder = new ContactFinder(shape, kinematics, sweep);
    frames = shape.robot().frameCount();
    pairs = shape.selfPairs.toArray(ArmShape.TreePair[]::new);
    provers = new NeighbourTable.Test[pairs.length];
    Arrays.setAll(
        provers,
        i -> (configuration, spread) -> prover().mayBeNear(pairs[i], configuration, spread));
  }

  public Robot robot() {
    return shape.robot();
  }

  public void setScene(Scene changed) {
    scene = changed;
    spheres.setScene(changed);
  }

  public void setSituation(Situation changed) {
    situation = changed;
  }

  public Situation situation() {
    return situation;
  }

  public void setClearance(Clearance changed) {
    clearance = changed;
  }

  public Clearance clearance() {
    return clearance;
  }

  /** Whether a configuration keeps the clearance. Joint ranges are not checked. */
  public boolean isFree(double[] configuration) {
    return passes(configuration, ALL_TESTS, 0);
  }

  /**
   * Whether a configuration passes some of the tests with {@code spare} metres more than the
   * clearance.
   */
  public boolean passes(double[] configuration, long tests, double spare) {
    kinematics.setConfiguration(configuration);
    sweep.stop();
    for (int test = 0; test < frames + pairs.length; test++) {
      long bit = 1L << (test % ARM_BITS);
      if ((tests & bit) != 0 && mayFail(test, configuration, spare)) {
        lastHit = bit;
        return false;
      }
    }
    Payload payload = situation.payload();
    if (payload == null) {
      return true;
    }
    if ((tests & TILT) != 0
        && payload.part().limitsTilt()
        && finder.tiltRoom(payload, clearance) < spare) {
      lastHit = TILT;
      return false;
    }
    lastHit = PAYLOAD;
    return (tests & PAYLOAD) == 0
        || !finder.payloadBreaches(
            payload, scene, situation, spare == 0 ? clearance : clearance.plus(spare));
  }

  /** The tests against the scene, and those of the payload. */
  public long sceneTests() {
    return ((1L << frames) - 1) | PAYLOAD;
  }

  /** The tests in which a frame from {@code first} on takes part, and those of the payload. */
  public long testsFrom(int first) {
    long tests = PAYLOAD | TILT;
    for (int test = 0; test < frames + pairs.length; test++) {
      int frame = test < frames ? frames - test : pairs[test - frames].farFrame();
      tests |= frame >= first ? 1L << (test % ARM_BITS) : 0;
    }
    return tests;
  }

  /**
   * The tests that the last configuration to fail, or the last stretch to stay in doubt, did not
   * pass.
   */
  public long lastHit() {
    return lastHit;
  }

  /** The worst contact in a configuration, if it is not free. */
  public Optional<Contact> contactAt(double[] configuration) {
    sweep.stop();
    return finder.worst(configuration, scene, situation, clearance, false);
  }

  /**
   * Metres by which a configuration lacks room, to within a factor of two; zero if it is free. It
   * steers searches.
   */
  public double roughShortfall(double[] configuration) {
    return isFree(configuration)
        ? 0
        : finder
            .worst(configuration, scene, situation, clearance, true)
            .map(Contact::shortfall)
            .orElse(1e-6);
  }

  /**
   * Of the {@code pending} tests, those that could fail somewhere on a stretch; or {@link #HIT}.
   * {@link Sweep} says what the joints' steps and bends are.
   */
  long unproven(double[] configuration, double[] steps, double[] bends, long pending) {
    kinematics.setConfiguration(configuration);
    sweep.set(steps, bends);
    long open = 0;
    for (int test = 0; test < frames + pairs.length; test++) {
      long bit = 1L << (test % ARM_BITS);
      if ((pending & bit) != 0 && mayFail(test, configuration, 0)) {
        sweep.rest();
        if (isNear(test, 0)) {
          lastHit = bit;
          return HIT;
        }
        open |= bit;
      }
    }
    Payload payload = situation.payload();
    if (payload != null && (pending & TILT) != 0 && payload.part().limitsTilt()) {
      double room = finder.tiltRoom(payload, clearance);
      if (room < 0) {
        lastHit = TILT;
        return HIT;
      }
      open |= room < sweep.tilting(payload.up(kinematics)) ? TILT : 0;
    }
    if (payload != null
        && (pending & PAYLOAD) != 0
        && finder.payloadBreaches(payload, scene, situation, clearance)) {
      sweep.stop();
      if (finder.payloadBreaches(payload, scene, situation, clearance)) {
        lastHit = PAYLOAD;
        return HIT;
      }
      open |= PAYLOAD;
    }
    lastHit = open;
    return open;
  }

  /** The frames come first, from the tool inwards, and then the pairs. */
  private boolean mayFail(int test, double[] configuration, double spare) {
    if (test < frames) {
      int root = shape.roots[frames - test];
      if (root < 0) {
        return false;
      }
      focus(0, frames - test, root);
      return isNear(test, spare);
    }
    ArmShape.TreePair pair = pairs[test - frames];
    NeighbourTable table = pair.table();
    if (table != null
        && clearance.toSelf() <= NeighbourTable.CLEARANCE
        && table.isFree(configuration, sweep.spreads, provers[test - frames])) {
      return false;
    }
    focus(pair.nearFrame(), pair.farFrame(), pair.farRoot());
    return isNear(test, spare);
  }

  private boolean isNear(int test, double spare) {
    return test < frames
        ? spheres.nearScene(frames - test, clearance.toScene() + spare, situation)
        : spheres.nearSelf(pairs[test - frames], clearance.toSelf() + spare);
  }

  private void focus(int fromFrame, int frame, int root) {
    double[] balls = shape.balls;
    sweep.focus(
        fromFrame,
        frame,
        balls[4 * root],
        balls[4 * root + 1],
        balls[4 * root + 2],
        shape.reaches[root]);
  }

  /** A second checker, so that filling a table leaves this one's configuration as it is. */
  private CollisionChecker prover() {
    if (prover == null) {
      prover = new CollisionChecker(shape, new Clearance(0, NeighbourTable.CLEARANCE));
    }
    return prover;
  }

  private boolean mayBeNear(ArmShape.TreePair pair, double[] configuration, double[] spread) {
    kinematics.setConfiguration(configuration);
    sweep.set(new double[spread.length], spread);
    focus(pair.nearFrame(), pair.farFrame(), pair.farRoot());
    return spheres.nearSelf(pair, clearance.toSelf());
  }
}
