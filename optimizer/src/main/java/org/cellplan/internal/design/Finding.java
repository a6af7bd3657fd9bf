package org.cellplan.internal.design;

/** What the {@link Pilot}'s fresh legs say of the times that a search goes by. */
enum Finding {
  RIGHT_ENOUGH,
  /** The first layouts are rough, and a model for one detour among them would slow the search. */
  TOO_EARLY,
  WORTH_LEARNING;

  /**
   * Times that are off by less than this share, on average, rank layouts as planning would. The
   * tables are the more exact.
   */
  private static final double RIGHT = 0.01;

  private static final double RIGHT_BY_TABLES = 0.003;

  /**
   * The share of legs that may fail where the tables judge. Theirs are near misses at a station,
   * which no model learns from a few, and which verification drops.
   */
  private static final double BLOCKED_BY_TABLES = 0.05;

  /** With fewer timed legs, a model would be noise. */
  static final int FEWEST_LEGS = 12;

  /**
   * @param blocked those of the legs that could not be planned
   * @param error of the others, as a share of their time
   * @param isFirst whether these are the first legs, and no model has led the search yet
   */
  static Finding of(int legs, long blocked, double error, boolean byTables, boolean isFirst) {
    boolean nearlyRight =
        legs - blocked >= FEWEST_LEGS
            && error < RIGHT
            && blocked <= (byTables ? BLOCKED_BY_TABLES : RIGHT) * legs;
    if (nearlyRight && (!byTables || error < RIGHT_BY_TABLES)) {
      return RIGHT_ENOUGH;
    }
    return nearlyRight && isFirst ? TOO_EARLY : WORTH_LEARNING;
  }
}
