package org.cellplan.internal.schedule;

/** How the cycle of an order is timed. */
public enum CycleModel {
  /** The steady state of the moves themselves. */
  STEADY,
  /** Lemma 1 of Kamalabadi et al. (2010). It covers S6 only, and can overstate a cycle. */
  LEMMA1
}
