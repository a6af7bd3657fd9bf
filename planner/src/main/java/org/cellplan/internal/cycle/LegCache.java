package org.cellplan.internal.cycle;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cellplan.internal.cell.WorkProcess;
import org.cellplan.internal.collision.CollisionChecker;
import org.cellplan.internal.collision.MotionChecker;
import org.cellplan.internal.collision.Payload;
import org.cellplan.internal.collision.Situation;
import org.cellplan.internal.leg.LegPlanner;
import org.cellplan.internal.leg.PlannedLeg;
import org.cellplan.internal.leg.PlanningBudget;
import org.cellplan.internal.leg.Precedents;
import org.cellplan.internal.task.Seeds;
import org.cellplan.internal.timing.Retreat;
import org.jspecify.annotations.Nullable;

/**
 * Plans each different leg of one layout once, for all the choices of configurations that have it.
 */
final class LegCache {
  /** {@code stock} tells which parts wait; retreats are compared by identity. */
  private record Key(Retreat from, Retreat to, @Nullable Payload payload, long stock) {}

  private final LegPlanner legs;
  private final CollisionChecker checker;
  private final MotionChecker motions;
  private final PlanningBudget budget;
  private final long seed;
  private final boolean partsWait;
  private final Precedents precedents;
  private final Map<Key, Optional<PlannedLeg>> known = new HashMap<>();

  /** The last leg found between two retreats, whatever it carried. */
  private final Map<List<Retreat>, Key> latest = new HashMap<>();

  /** The legs that are proven in the present scene. */
  private final Set<Key> proven = new HashSet<>();

  LegCache(
      LegPlanner legs,
      CollisionChecker checker,
      PlanningBudget budget,
      long seed,
      WorkProcess process,
      Precedents precedents) {
    this.legs = legs;
    this.checker = checker;
    this.budget = budget;
    this.seed = seed;
    partsWait = !process.waitingParts().isEmpty();
    this.precedents = precedents;
    motions = new MotionChecker(checker);
  }

  /** Placed parts may now stand otherwise. */
  void sceneChanged() {
    if (partsWait) {
      proven.clear();
    }
  }

  Optional<PlannedLeg> plan(ConfigurationChooser.Choice choice, int index) {
    Retreat from = choice.leaving().get(index);
    Retreat to = choice.arriving().get(index);
    Situation across = choice.scene().across(index);
    checker.setSituation(across);
    Key key = new Key(from, to, across.payload(), choice.stockOn(index));
    Optional<PlannedLeg> leg = known.getOrDefault(key, Optional.empty());
    if (!known.containsKey(key)
        || (!proven.contains(key) && leg.isPresent() && !motions.isFree(leg.get().across()))) {
      leg = afresh(key);
      known.put(key, leg);
      latest.put(List.of(from, to), key);
    }
    proven.add(key);
    return leg;
  }

  /**
   * The way back, reversed, serves an empty gripper. Where it went round something for a part,
   * there may be a quicker one.
   */
  private Optional<PlannedLeg> afresh(Key key) {
    // The same leg among other waiting parts serves too, unless it is now blocked or goes round a
    // part that has gone.
    Key earlier = latest.get(List.of(key.from(), key.to()));
    Optional<PlannedLeg> same =
        earlier == null || !Objects.equals(earlier.payload(), key.payload())
            ? Optional.empty()
            : known
                .getOrDefault(earlier, Optional.empty())
                .filter(
                    leg ->
                        motions.isFree(leg.across())
                            && !(leg.detour()
                                && motions.isFree(legs.free(key.from(), key.to()).leg().across())));
    if (same.isPresent()) {
      return same;
    }
    Key other = key.payload() == null ? latest.get(List.of(key.to(), key.from())) : null;
    Payload carried = other == null ? null : other.payload();
    Optional<PlannedLeg> back =
        other == null || (carried != null && carried.part().mass() > 0)
            ? Optional.empty()
            : known
                .getOrDefault(other, Optional.empty())
                .map(PlannedLeg::reversed)
                .filter(leg -> !partsWait || motions.isFree(leg.across()));
    if (back.isPresent() && (carried == null || !back.get().detour())) {
      return back;
    }
    return Stream.concat(
            legs
                .plan(key.from(), key.to(), budget, Seeds.split(seed, known.size()), precedents)
                .stream(),
            back.stream())
        .min(Comparator.comparingDouble(PlannedLeg::duration));
  }
}
