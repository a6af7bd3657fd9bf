package org.cellplan.internal.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The seconds that the arm needs at the four stations and between them. */
public final class ArmTimes {
  public static final int STATIONS = 4;

  private final double[] carrying;
  private final double[][] empty;
  private final double[] handling;

  /**
   * A trip that cannot be made takes an infinite time.
   *
   * @param carrying with a part, from each station to the next
   * @param empty without a part, as {@code [from][to]}
   * @param handling to pick a part up, or to put one down, at each station
   */
  public ArmTimes(double[] carrying, double[][] empty, double[] handling) {
    this.carrying = carrying.clone();
    this.empty = Arrays.stream(empty).map(double[]::clone).toArray(double[][]::new);
    this.handling = handling.clone();
  }

  /** A ring in which neighbours are one travel time apart, and opposite stations two. */
  public static ArmTimes ring(double travel, double handling) {
    double[][] empty = new double[STATIONS][STATIONS];
    for (int from = 0; from < STATIONS; from++) {
      for (int to = 0; to < STATIONS; to++) {
        int apart = Math.abs(from - to);
        empty[from][to] = travel * Math.min(apart, STATIONS - apart);
      }
    }
    return new ArmTimes(everywhere(travel), empty, everywhere(handling));
  }

  /** The same trips, with one handling time at every station. */
  public ArmTimes withHandling(double seconds) {
    return new ArmTimes(carrying, empty, everywhere(seconds));
  }

  public static int after(int station) {
    return (station + 1) % STATIONS;
  }

  public double carrying(int from) {
    return carrying[from];
  }

  public double empty(int from, int to) {
    return from == to ? 0 : empty[from][to];
  }

  public double handling(int station) {
    return handling[station];
  }

  /** Whether every trip of the policy can be made. */
  public boolean allows(Policy policy) {
    return Double.isFinite(round(policy));
  }

  /** One round with no waiting. */
  double round(Policy policy) {
    return IntStream.range(0, STATIONS)
        .mapToDouble(step -> move(policy.move(step)) + onward(policy, step))
        .sum();
  }

  /** From having loaded a machine to being back to unload it, with no waiting. */
  double away(Policy policy, int machine) {
    int step = policy.stepOf(machine - 1);
    double time = onward(policy, step);
    for (step++; policy.move(step) != machine; step++) {
      time += move(policy.move(step)) + onward(policy, step);
    }
    return time;
  }

  /** The empty trip from the end of one step to the start of the next. */
  double onward(Policy policy, int step) {
    return empty(after(policy.move(step)), policy.move(step + 1));
  }

  private double move(int from) {
    return handling[from] + carrying[from] + handling[after(from)];
  }

  private static double[] everywhere(double seconds) {
    return new double[] {seconds, seconds, seconds, seconds};
  }
}
