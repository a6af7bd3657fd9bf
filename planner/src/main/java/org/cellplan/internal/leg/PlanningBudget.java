package org.cellplan.internal.leg;

/**
 * How hard a blocked leg is worked on.
 *
 * @param tries the paths that are planned and roughly smoothed; the quickest is polished
 * @param failures the tries after which a leg with no path yet counts as infeasible
 * @param agreement no more are tried once two legs' times differ by less than this share
 * @param enough work ends on a leg that is within this share of its time with nothing in the way
 * @param reshapes the trial motions of {@link Reshaper} for each try
 * @param polishes the most for the quickest try
 * @param shortcuts the trial shortcuts of a motion
 * @param grain radians: a trial that grazes something so closely that proving it free takes finer
 *     steps is dropped
 * @param bends the rounds of {@link ToolSpeedLimiter}'s search
 * @param failedCycles the choices of joint configurations with a leg that fails, after which a
 *     cycle counts as infeasible
 */
public record PlanningBudget(
    int tries,
    int failures,
    double agreement,
    double enough,
    int reshapes,
    int polishes,
    int shortcuts,
    double grain,
    int bends,
    int failedCycles) {
  // Both were tuned on blocked legs of the fences, lab-bench, plate-lab and palletiser cells.

  /** For datasets and searches, which plan legs by the thousand. */
  public static final PlanningBudget BULK =
      new PlanningBudget(2, 1, 0.03, 4e-3, 200, 600, 20, 0.015, 4, 3);

  /** For a leg that an arm will run. */
  public static final PlanningBudget FINAL =
      new PlanningBudget(4, 2, 5e-3, 1e-3, 300, 1800, 40, 0.008, 6, 8);
}
