package org.cellplan.internal.schedule;

/**
 * The six rounds of moves that turn out one part each, numbered as by Sethi et al. (1992). Move
 * {@code i} takes the part from station {@code i} to the next station of the ring.
 */
public enum Policy {
  S1("0123"),
  S2("0213"),
  S3("0132"),
  S4("0312"),
  S5("0231"),
  S6("0321");

  private final String moves;

  Policy(String moves) {
    this.moves = moves;
  }

  /** The move at a step. Steps count on from one round into the next, and 0 is the input's. */
  int move(int step) {
    return moves.charAt(step % ArmTimes.STATIONS) - '0';
  }

  int stepOf(int move) {
    return moves.indexOf('0' + move);
  }

  /** Whether the machine holds a part when a round begins. */
  boolean startsLoaded(int machine) {
    return stepOf(machine) < stepOf(machine - 1);
  }
}
