package org.cellplan.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluator;

/** Watches a search, and gives it a better way to judge candidates when it has learned one. */
public interface Coach {
  Coach NONE = promising -> Optional.empty();

  /** Called between a search's stages, with the candidates that it will go on from. */
  Optional<Supplier<Evaluator>> review(List<Evaluation> promising);
}
