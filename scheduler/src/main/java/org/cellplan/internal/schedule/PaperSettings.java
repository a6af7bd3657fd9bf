package org.cellplan.internal.schedule;

import org.cellplan.internal.geometry.Scalars;

/** The settings that Kamalabadi et al. (2010) give in their section 5.3. */
final class PaperSettings {
  static final double LEARNING = 2;
  static final double TOP_SPEED = 3;
  static final double MUTATION_RATE = 0.2;

  private PaperSettings() {}

  /** Both the size of the population and the number of generations. */
  static int effort(EventGraph graph) {
    return graph.size() <= 15 ? 50 : 100;
  }

  static double inertia(int generation, int generations) {
    return 1.4 - 0.5 * generation / (generations - 1);
  }

  static double limited(double speed, double top) {
    return Scalars.clamp(speed, -top, top);
  }
}
