package org.cellplan;

import java.util.function.Supplier;
import org.cellplan.internal.io.InfeasibleException;
import org.cellplan.internal.io.UserException;

/**
 * Bad input, or a cell with no feasible layout. The message names the file, the place and the
 * cause.
 */
public final class CellplanException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private CellplanException(UserException cause) {
    super(cause.getMessage(), cause);
  }

  /** True if the input was well formed, but no layout meets it. */
  public boolean isInfeasible() {
    return getCause() instanceof InfeasibleException;
  }

  static <T> T translating(Supplier<T> job) {
    try {
      return job.get();
    } catch (UserException e) {
      throw new CellplanException(e);
    }
  }
}
