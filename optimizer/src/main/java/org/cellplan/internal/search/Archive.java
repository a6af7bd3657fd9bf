package org.cellplan.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.pareto.Fronts;
import org.cellplan.internal.score.Evaluation;
import org.jspecify.annotations.Nullable;

/** The feasible candidates seen so far that no other dominates, thinned when there are too many. */
public final class Archive {
  private static final int CAPACITY = 500;

  private List<Evaluation> members = new ArrayList<>();
  private @Nullable Evaluation leastInfeasible;

  /** The member that turned the last offer away is likely to turn the next away too. */
  private int lastCover;

  public void offer(Evaluation offered) {
    if (offered.violation() > 0) {
      leastInfeasible =
          leastInfeasible == null || offered.violation() < leastInfeasible.violation()
              ? offered
              : leastInfeasible;
      return;
    }
    double[] costs = offered.costs();
    for (int i = 0, at = lastCover; i < members.size(); i++, at++) {
      at = at >= members.size() ? 0 : at;
      if (Fronts.covers(members.get(at).costs(), costs)) {
        lastCover = at;
        return;
      }
    }
    for (int i = members.size() - 1; i >= 0; i--) {
      if (Fronts.covers(costs, members.get(i).costs())) {
        members.remove(i);
      }
    }
    members.add(offered);
    lastCover = 0;
    if (members.size() > CAPACITY) {
      members = new ArrayList<>(Fronts.thinned(front(), CAPACITY * 2 / 3, Evaluation::costs));
    }
  }

  /** The members in the order of their costs. */
  public List<Evaluation> front() {
    return Fronts.of(members, Evaluation::costs);
  }

  /** The members or, while there is none, the candidate that came nearest to being feasible. */
  public List<Evaluation> best() {
    return members.isEmpty() && leastInfeasible != null
        ? List.of(leastInfeasible)
        : List.copyOf(members);
  }

  /** Empties it, and gives what {@link #best} would have. */
  List<Evaluation> takeAll() {
    List<Evaluation> all = best();
    members = new ArrayList<>();
    leastInfeasible = null;
    lastCover = 0;
    return all;
  }
}
