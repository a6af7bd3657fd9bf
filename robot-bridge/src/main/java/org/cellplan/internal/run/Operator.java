package org.cellplan.internal.run;

/** The person at the arm. */
public interface Operator {
  void tell(String line);

  /** Whether the arm may move. It may block, and is called on a thread of its own. */
  boolean agrees();
}
