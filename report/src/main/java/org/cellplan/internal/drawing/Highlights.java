package org.cellplan.internal.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellplan.internal.cell.Score;

/** The layouts of a front that most people look at first. */
public final class Highlights {
  private Highlights() {}

  /** What each layout stands out for, such as {@code smallest}; most stand out for nothing. */
  public static List<List<String>> of(List<Score> front) {
    Comparator<Score> byArea = Comparator.comparingDouble(Score::area);
    Comparator<Score> byTime = Comparator.comparingDouble(Score::time);
    Score smallest = Collections.min(front, byArea.thenComparing(byTime));
    Score fastest = Collections.min(front, byTime.thenComparing(byArea));
    List<List<String>> words = new ArrayList<>();
    front.forEach(score -> words.add(new ArrayList<>()));
    words.get(front.indexOf(smallest)).add("smallest");
    words.get(front.indexOf(fastest)).add("fastest");
    // The knee lies farthest below the line between those two, whatever the axes' scales.
    ToDoubleFunction<Score> below =
        score ->
            (score.area() - smallest.area()) * (fastest.time() - smallest.time())
                - (score.time() - smallest.time()) * (fastest.area() - smallest.area());
    Score knee = Collections.max(front, Comparator.comparingDouble(below));
    if (below.applyAsDouble(knee) > 1e-12) {
      words.get(front.indexOf(knee)).add("knee");
    }
    return words;
  }
}
