package org.cellplan.internal.search;

import java.util.SplittableRandom;
import org.cellplan.internal.floor.Moves;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * The last steps of a search: small moves that the surrogate likes are kept only if the planner
 * agrees.
 */
public final class ExactPolish {
  /** Moves that the surrogate looks at for each one that is planned. */
  private static final int PROPOSALS = 40;

  /** A front member after the polish, as the surrogate and as the planner see it. */
  public record Polished(Evaluation predicted, Evaluation planned) {
    public static Polished untouched(Evaluation member) {
      return new Polished(member, member);
    }
  }

  private ExactPolish() {}

  public static Polished polish(
      Evaluation member,
      Evaluator predicting,
      Evaluator exact,
      int steps,
      SplittableRandom random) {
    Aim aim = Aim.at(member);
    Evaluation predicted = member;
    Evaluation planned = exact.evaluate(member.plan());
    for (int step = 0; step < steps && member.plan().floor().freeCount() > 0; step++) {
      // Where the planner disagrees with the surrogate, a move that looks worse may well be better.
      double doubt = Math.abs(aim.cost(planned) - aim.cost(predicted));
      Evaluation proposal =
          propose(predicted, aim, aim.cost(predicted) + doubt, predicting, random);
      Evaluation checked = proposal == null ? null : exact.evaluate(proposal.plan());
      if (proposal != null
          && checked != null
          && checked.violation() == 0
          && (planned.violation() > 0 || aim.cost(checked) < aim.cost(planned))) {
        predicted = proposal;
        planned = checked;
      }
    }
    return new Polished(predicted, planned);
  }

  private static @Nullable Evaluation propose(
      Evaluation from, Aim aim, double limit, Evaluator predicting, SplittableRandom random) {
    Evaluation walked = from;
    for (int proposal = 0; proposal < PROPOSALS; proposal++) {
      Evaluation next =
          predicting.evaluate(
              Moves.nudged(walked.plan(), random), estimate -> aim.cost(estimate) <= limit);
      walked = next != null && next.violation() == 0 && aim.cost(next) <= limit ? next : walked;
    }
    return walked.plan().equals(from.plan()) ? null : walked;
  }
}
