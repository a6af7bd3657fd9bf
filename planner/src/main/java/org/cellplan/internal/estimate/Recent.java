package org.cellplan.internal.estimate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache for a local search: the value that was last found again, and the last few that were made.
 */
final class Recent<T> {
  private static final int MADE = 3;

  private final Deque<T> made = new ArrayDeque<>();
  private @Nullable T found;

  T get(Predicate<T> suits, Supplier<T> make) {
    if (found != null && suits.test(found)) {
      return found;
    }
    for (T known : made) {
      if (suits.test(known)) {
        found = known;
        return known;
      }
    }
    T fresh = make.get();
    if (made.size() == MADE) {
      made.removeLast();
    }
    made.addFirst(fresh);
    return fresh;
  }
}
