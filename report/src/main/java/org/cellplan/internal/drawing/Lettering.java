package org.cellplan.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.cellplan.internal.io.Markup;

/** Measures text, and breaks or cuts it to fit. */
@FunctionalInterface
public interface Lettering {
  /** For a viewer whose font is not known: a little wider than the usual sans-serif ones. */
  Lettering ESTIMATED =
      text ->
          Markup.visible(text, letter -> true)
              .codePoints()
              .mapToDouble(c -> c >= 0x1100 ? 1 : Character.isUpperCase(c) ? 0.72 : 0.57)
              .sum();

  /** The width of some text at size 1. */
  double width(String text);

  /** Breaks text into lines no wider than {@code room} at size 1, after a space where it can. */
  default List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int next = text.offsetByCodePoints(i, 1);
      used += width(text.substring(i, next));
      if (used > room && i > start) {
        int space = text.lastIndexOf(' ', i - 1);
        int end = space > start ? space + 1 : i;
        lines.add(text.substring(start, end));
        start = end;
        used = width(text.substring(start, next));
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /** The text, or as much of it as fits into {@code room} at size 1, and an ellipsis. */
  default String shortened(String text, double room) {
    return width(text) <= room ? text : wrap(text, room - 1).get(0) + "…";
  }
}
