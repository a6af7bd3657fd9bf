package org.cellplan.internal.cell;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cellplan.internal.io.Numbers;

/**
 * Warns of a load beyond a built-in arm's rating, which the joints' torque limits alone may allow.
 */
final class PayloadAdvice {
  /** Kilograms, as the makers rate them. The FR3's is 3 kg less its hand. */
  private static final Map<String, Double> RATED =
      Map.of(
          "niryo-ned",
          0.3,
          "niryo-ned2",
          0.3,
          "ur3e",
          3.0,
          "ur5e",
          5.0,
          "ur10e",
          12.5,
          "franka-fr3",
          2.27);

  private PayloadAdvice() {}

  static void give(Cell cell, Consumer<String> notes) {
    double load =
        cell.setup().toolMass()
            + cell.process().steps().stream()
                .map(Stop::part)
                .filter(Objects::nonNull)
                .mapToDouble(Part::mass)
                .max()
                .orElse(0);
    Double rated = RATED.get(cell.setup().origin().getOrDefault("model", ""));
    if (rated != null && load > rated + 1e-9) {
      notes.accept(
          "the tool and the heaviest part weigh "
              + Numbers.brief(load, 2)
              + " kg, but the arm's rated payload is "
              + Numbers.brief(rated, 2)
              + " kg; only its joints' torques are checked");
    }
  }
}
