package org.cellplan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cellplan.internal.cell.Layout;
import org.cellplan.internal.score.Evaluation;
import org.cellplan.internal.score.Evaluators;
import org.cellplan.internal.surrogate.Accuracy;
import org.cellplan.internal.surrogate.Surrogate;
import org.cellplan.internal.surrogate.SurrogateFile;

/** A surrogate: a regressor that predicts a leg's time without planning it. Immutable. */
public final class LegModel {
  private final Surrogate surrogate;

  LegModel(Surrogate surrogate) {
    this.surrogate = surrogate;
  }

  /**
   * Opens a model that {@code cellplan train} or {@link #write} wrote.
   *
   * @throws CellplanException if it is not a whole model
   */
  public static LegModel read(Path file) {
    return CellplanException.translating(() -> new LegModel(SurrogateFile.read(file)));
  }

  /**
   * Writes it, for {@code cellplan search --surrogate}.
   *
   * @throws CellplanException if the file cannot be written
   */
  public void write(Path file) {
    CellplanException.translating(
        () -> {
          SurrogateFile.write(surrogate, file);
          return file;
        });
  }

  /**
   * A time for each of some legs.
   *
   * @throws CellplanException if they are of another arm, tool or speed
   */
  public List<Double> predictS(LegDataset legs) {
    return CellplanException.translating(
        () -> {
          surrogate.requireFor(legs.data.cell(), "the model");
          return Arrays.stream(Accuracy.predict(surrogate.newTimer(), legs.data.samples()))
              .boxed()
              .toList();
        });
  }

  /**
   * A layout's cycle time, with its dwells and waits. This is no verification.
   *
   * @return empty if the layout breaks the floor plan, or a stop seems out of reach or blocked
   * @throws CellplanException if the cell has another arm, tool or speed, or something has no place
   */
  public OptionalDouble predictCycleS(WorkCell cell, Arrangement arrangement) {
    return CellplanException.translating(
        () -> {
          surrogate.requireFor(cell.cell, "the model");
          Layout layout = arrangement.in(cell.cell);
          Evaluators evaluators = cell.evaluators();
          Evaluation evaluation =
              evaluators
                  .predicted(surrogate.newTimer())
                  .evaluate(evaluators.floor().candidateOf(layout));
          return evaluation.violation() > 0 || layout.floorFault(cell.cell).isPresent()
              ? OptionalDouble.empty()
              : OptionalDouble.of(evaluation.score().time());
        });
  }
}
