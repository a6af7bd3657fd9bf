package org.cellplan.internal.score;

/** What a search keeps free for a Ned that starts from rest. */
public enum RestDemand {
  NOTHING,
  POSTURE,

  /** The move from there to the first stop too. That costs far more, and is seldom in doubt. */
  WAY_OUT
}
