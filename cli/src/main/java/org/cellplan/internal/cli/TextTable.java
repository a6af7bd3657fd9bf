package org.cellplan.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellplan.internal.io.Numbers;

/** Columns of text for a terminal. Those that hold only numbers are set flush right. */
final class TextTable {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern FIGURE = Pattern.compile("[-+]?[0-9.]*%?");

  private final List<List<String>> rows = new ArrayList<>();

  TextTable(String... header) {
    add(header);
  }

  /** A user's text with nothing in it that a terminal would act on. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A dash stands for a figure that is not finite. */
  static String figure(double value, int decimals) {
    return Double.isFinite(value) ? Numbers.fixed(value, decimals) : "-";
  }

  void add(String... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::printable).toList());
  }

  @Override
  public String toString() {
    List<StringBuilder> lines = rows.stream().map(unused -> new StringBuilder()).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      int chosen = column;
      List<String> cells = rows.stream().map(row -> row.get(chosen)).toList();
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      boolean figures = cells.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
      for (int row = 0; row < cells.size(); row++) {
        String padding = " ".repeat(width - cells.get(row).length());
        lines
            .get(row)
            .append(figures ? padding + cells.get(row) : cells.get(row) + padding)
            .append("  ");
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
