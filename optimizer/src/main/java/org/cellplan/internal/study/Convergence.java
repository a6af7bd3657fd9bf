package org.cellplan.internal.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellplan.internal.task.Workers;

/**
 * How one algorithm's fronts moved on one cell, as medians over its seeds.
 *
 * @param toJointFront the IGD to the joint front of all algorithms, which shows how good the search
 *     is
 * @param running the running metric (Blank and Deb 2020), which shows whether it has settled: for
 *     each fifth of the budget, as for Kawabe's every 100 of 500 generations, the IGD of the
 *     earlier fronts to the run's own front then
 */
public record Convergence(String algorithm, List<Point> toJointFront, List<List<Point>> running) {
  private static final int REFERENCES = 5;

  /** The IGD is infinite while most runs have nothing feasible. */
  public record Point(long evaluations, double igd) {}

  public static List<Convergence> of(Contest contest, Workers workers) {
    return workers.map(
        contest.standings().size(),
        i -> of(contest.standings().get(i), contest.yardstick(), contest.evaluations()));
  }

  static Convergence of(Standing standing, Yardstick joint, long budget) {
    List<Course> courses = standing.runs().stream().map(Standing.Run::course).toList();
    return new Convergence(
        standing.algorithm(),
        curve(courses, unused -> joint, Course.STAGES, budget),
        IntStream.rangeClosed(1, REFERENCES)
            .map(fifth -> fifth * Course.STAGES / REFERENCES)
            .mapToObj(
                stage ->
                    curve(courses, course -> new Yardstick(course.frontAt(stage)), stage, budget))
            .toList());
  }

  private static List<Point> curve(
      List<Course> courses, Function<Course, Yardstick> reference, int lastStage, long budget) {
    List<Yardstick> yardsticks = courses.stream().map(reference).toList();
    return IntStream.rangeClosed(1, lastStage)
        .mapToObj(
            stage ->
                new Point(
                    Course.evaluationsAt(stage, budget),
                    Spread.of(
                            IntStream.range(0, courses.size())
                                .mapToDouble(
                                    i -> yardsticks.get(i).igd(courses.get(i).frontAt(stage))))
                        .median()))
        .toList();
  }
}
