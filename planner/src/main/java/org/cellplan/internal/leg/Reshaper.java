package org.cellplan.internal.leg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellplan.internal.geometry.Scalars;
import org.cellplan.internal.motion.Motion;
import org.cellplan.internal.robot.Robot;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.timing.Leg;
import org.cellplan.internal.timing.PointToPoint;
import org.cellplan.internal.timing.ProfileShape;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one point-to-point profile over the whole middle of a leg that is quicker than a known
 * leg. Shortcuts stall against an obstacle, because the gentlest profile cuts into it; here each
 * joint's {@link ProfileShape} may swing wide in the time that it has to spare. Every trial keeps
 * the joints' limits by construction, and the search is a (1+1) evolution strategy. A proof costs
 * as much as twenty glances, so only every few steps are proven, and the search goes back where one
 * fails. Each thread needs its own.
 */
final class Reshaper {
  private static final int STEPS_BETWEEN_PROOFS = 20;

  /** A search ends once this many trials have saved less than this share of the time. */
  private static final int PATIENCE = 300;

  private static final double PROGRESS = 1e-3;
  private static final int TRIALS_NEAR_A_LIKE_LEG = 300;
  private static final int TRIALS_WITHOUT_DELAY = 50;

  private final Robot robot;
  private final PointToPoint pointToPoint;
  private final TrialChecker checker;

  // The step sizes and odds below were tuned on the blocked legs of the fences and tall-stations
  // cells.

  /** A leg's recipe; {@code time} is that of the whole leg. */
  record Form(double leave, double arrive, List<ProfileShape> shapes, double time) {
    Form within(double changed) {
      return new Form(leave, arrive, shapes, changed);
    }

    Form with(int joint, ProfileShape shape) {
      List<ProfileShape> changed = new ArrayList<>(shapes);
      changed.set(joint, shape);
      return new Form(leave, arrive, changed, time);
    }
  }

  /**
   * A free leg, and its recipe with the seconds that it takes beyond the direct leg as its time.
   */
  record Reshaped(Leg leg, Form form) {}

  private record Step(Form form, @Nullable Leg leg) {}

  Reshaper(Robot robot, TrialChecker checker) {
    this.robot = robot;
    this.checker = checker;
    pointToPoint = new PointToPoint(robot);
  }

  /**
   * The best leg found that is no quicker than {@code direct}, if any trial was free. The search
   * ends at a leg that takes {@code enough} seconds.
   */
  Optional<Reshaped> reshape(
      Leg known, Leg direct, double enough, int trials, SplittableRandom random) {
    return new Search(known, direct, enough, random).run(trials, 0.6);
  }

  /**
   * A leg that swings the way that {@code known} does and yet takes only {@code enough} seconds, if
   * a few trials find one. On most blocked legs the joints that clear the obstacle have that much
   * time to spare. It needs no polish.
   */
  Optional<Reshaped> withoutDelay(Leg known, Leg direct, double enough, SplittableRandom random) {
    return new Search(known, direct, enough, random).withoutDelay();
  }

  /** The best leg found from the recipe of a like leg, with no path to go by. */
  Optional<Reshaped> adapt(
      Form like, Leg direct, double enough, int trials, SplittableRandom random) {
    Search search = new Search(direct, direct, enough, random);
    return search.startNear(like) ? search.run(trials, 0) : Optional.empty();
  }

  /** Carries on from what a search found. */
  Reshaped polish(Reshaped found, Leg direct, double enough, int trials, SplittableRandom random) {
    Search search = new Search(found.leg(), direct, enough, random);
    search.startAt(found);
    search.run(trials, 0.15);
    search.calm();
    return search.found().orElseThrow();
  }

  private final class Search {
    private final Leg known;
    private final Leg direct;
    private final SplittableRandom random;
    private final double floor;
    private final double enough;

    /**
     * Per joint, how far the known leg swings wide of the direct one, as a shape's acceleration.
     */
    private final double[] swing;

    private Form best;
    private @Nullable Leg bestLeg;

    /** The last step that was proven, or the start, and then those taken since. */
    private final List<Step> steps = new ArrayList<>();

    Search(Leg known, Leg direct, double enough, SplittableRandom random) {
      this.enough = enough;
      this.known = known;
      this.direct = direct;
      this.random = random;
      floor = direct.duration();
      swing = swing();
      best =
          new Form(
              direct.leaveBlend(),
              direct.arriveBlend(),
              Collections.nCopies(swing.length, ProfileShape.GENTLE),
              1.15 * known.duration());
      steps.add(new Step(best, null));
    }

    void startAt(Reshaped found) {
      best = found.form().within(floor + found.form().time());
      bestLeg = found.leg();
      steps.set(0, new Step(best, bestLeg));
    }

    /** Whether some change of a recipe is free, given ever more time. */
    boolean startNear(Form like) {
      for (int trial = 0; trial < TRIALS_NEAR_A_LIKE_LEG && bestLeg == null; trial++) {
        best = like.within(floor + like.time() * (1 + 0.005 * trial) + 0.001 * trial);
        if (accept(trial % 10 == 0 ? best : mutated(), Double.POSITIVE_INFINITY)) {
          prove();
        }
      }
      return bestLeg != null;
    }

    Optional<Reshaped> withoutDelay() {
      for (int trial = 0; trial < TRIALS_WITHOUT_DELAY && bestLeg == null; trial++) {
        // A leg that stops at its corners is slow, so its swing must be magnified.
        List<ProfileShape> shapes = swung(random.nextDouble(2, 10));
        if (accept(new Form(direct.leaveBlend(), direct.arriveBlend(), shapes, floor), enough)) {
          calm();
        }
      }
      return found();
    }

    /** At first a share {@code fresh} of the trials start anew. */
    Optional<Reshaped> run(int trials, double fresh) {
      double earlier = Double.POSITIVE_INFINITY;
      for (int trial = 0; trial < trials && best.time() > enough; trial++) {
        if (trial % PATIENCE == 0) {
          if (bestLeg != null && best.time() > (1 - PROGRESS) * earlier) {
            break;
          }
          earlier = best.time();
        }
        boolean afresh = bestLeg == null || random.nextDouble() < fresh - 1.2 * trial / trials;
        double gain =
            best.time()
                * (afresh
                    ? 0.15 * random.nextDouble()
                    : 0.0003 * StrictMath.exp(3.5 * random.nextDouble()));
        Form form = afresh ? fresh() : mutated();
        // A gain that works is pressed until it stops working.
        while (gain < best.time()
            && best.time() > floor + 1e-4
            && accept(form.within(Math.max(floor, best.time() - gain)), best.time() - 1e-5)) {
          gain *= 2;
        }
        if (steps.size() > (afresh ? 1 : STEPS_BETWEEN_PROOFS) || best.time() <= enough) {
          prove();
        }
      }
      prove();
      return found();
    }

    Optional<Reshaped> found() {
      Form form = best.within(Scalars.positivePart(best.time() - floor));
      return Optional.ofNullable(bestLeg).map(leg -> new Reshaped(leg, form));
    }

    /**
     * Goes back to the latest step that is truly free. Most that are not fail at once, where the
     * last did.
     */
    private void prove() {
      int latest = steps.size() - 1;
      while (latest > 0
          && !checker.isFree(Objects.requireNonNull(steps.get(latest).leg()).across())) {
        latest--;
      }
      Step kept = steps.get(latest);
      best = kept.form();
      bestLeg = kept.leg();
      steps.clear();
      steps.add(kept);
    }

    /** Takes back swings that the obstacle does not need, so that the wrist does not wave about. */
    void calm() {
      for (int j = swing.length - 1; j >= 0; j--) {
        ProfileShape shape = best.shapes().get(j);
        if (!shape.equals(ProfileShape.GENTLE) && !accept(best.with(j, ProfileShape.GENTLE))) {
          accept(best.with(j, new ProfileShape(shape.early() / 2, shape.late() / 2, shape.turn())));
        }
      }
      prove();
    }

    private Form fresh() {
      List<ProfileShape> shapes = swung(random.nextDouble(0.7, 3));
      return new Form(random.nextDouble(0.4, 1), random.nextDouble(0.4, 1), shapes, best.time());
    }

    private List<ProfileShape> swung(double boldness) {
      double noise = random.nextDouble();
      List<ProfileShape> shapes = new ArrayList<>();
      for (int j = 0; j < swing.length; j++) {
        double shape =
            boldness * swing[j] + (random.nextDouble() < noise ? Seeds.gaussian(random) : 0);
        shapes.add(
            j == 0 && random.nextBoolean() ? waiting() : new ProfileShape(shape, shape, 0.5));
      }
      return shapes;
    }

    /** The first joint holds back at both ends while the others clear the obstacle. */
    private ProfileShape waiting() {
      double towards = Math.signum(direct.across().end()[0] - direct.across().start()[0]);
      return new ProfileShape(towards, -towards, random.nextDouble(0.25, 0.75));
    }

    private Form mutated() {
      double size = 0.03 * StrictMath.exp(3.5 * random.nextDouble());
      Form form = best;
      do {
        int gene = random.nextInt(swing.length + 3);
        double change = size * Seeds.gaussian(random);
        if (gene > swing.length) {
          boolean leaving = gene == swing.length + 1;
          form =
              new Form(
                  Scalars.clamp(form.leave() + (leaving ? change / 2 : 0), 0, 1),
                  Scalars.clamp(form.arrive() + (leaving ? 0 : change / 2), 0, 1),
                  form.shapes(),
                  form.time());
        } else {
          // The first joint's timing matters most, so it is drawn twice as often.
          int joint = gene % swing.length;
          ProfileShape shape = form.shapes().get(joint);
          form =
              form.with(
                  joint,
                  switch (random.nextInt(4)) {
                    case 0 -> new ProfileShape(shape.early() + change, shape.late(), shape.turn());
                    case 1 -> new ProfileShape(shape.early(), shape.late() + change, shape.turn());
                    case 2 ->
                        new ProfileShape(shape.early(), shape.late(), shape.turn() + change / 3);
                    default ->
                        new ProfileShape(
                            shape.early() + change, shape.late() + change, shape.turn());
                  });
        }
      } while (random.nextDouble() < 0.55);
      return form;
    }

    private boolean accept(Form form) {
      return accept(form, best.time() + 1e-9);
    }

    /**
     * Takes a form if it seems free, and within {@code limit} once its time is made to suit every
     * joint.
     */
    private boolean accept(Form form, double limit) {
      Retreat from = known.from();
      Retreat to = known.to();
      pointToPoint.setStart(from.exit(), from.blendSpeeds(form.leave()), 1);
      pointToPoint.setEnd(to.exit(), to.blendSpeeds(form.arrive()), -1);
      double wanted = form.time() - from.roughTime(form.leave()) - to.roughTime(form.arrive());
      double duration = pointToPoint.earliest(Math.max(0, wanted));
      double time = form.time() + duration - wanted;
      if (time > limit) {
        return false;
      }
      Motion across = pointToPoint.motion(duration, form.shapes());
      if (!checker.seemsFree(across)) {
        return false;
      }
      best = form.within(time);
      bestLeg = new Leg(from, form.leave(), across, to, form.arrive());
      steps.add(new Step(best, bestLeg));
      return true;
    }

    private double[] swing() {
      double[] swing = new double[robot.jointCount()];
      double[] wide = swing.clone();
      double[] straight = swing.clone();
      double[] speeds = swing.clone();
      double duration =
          Math.max(1e-3, (known.across().duration() + direct.across().duration()) / 2);
      for (double share : new double[] {0.3, 0.5, 0.7}) {
        known.across().sample(share * known.across().duration(), wide, speeds);
        direct.across().sample(share * direct.across().duration(), straight, speeds);
        for (int j = 0; j < swing.length; j++) {
          // A steady acceleration a bows the middle of a move by a·T²/8, against its own sign.
          swing[j] -=
              8
                  * (wide[j] - straight[j])
                  / (robot.joint(j).maxAcceleration() * duration * duration)
                  / 2.7;
        }
      }
      return swing;
    }
  }
}
