package org.cellplan.internal.sampling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellplan.internal.io.InputException;

/** One of {@code count} consecutive, nearly equal parts of a dataset, numbered from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads {@code i/n}. Shard 0 is shard n, so that job arrays may count from 0 or from 1. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (count < 1 || Integer.parseInt(parts.group(1)) > count) {
      throw new InputException(
          "--shard: \"" + text + "\" must be i/n with i from 1 to n, such as 2/8");
    }
    return new Shard(Math.floorMod(Integer.parseInt(parts.group(1)) - 1, count) + 1, count);
  }

  public long firstRow(long rows) {
    return rows * (number - 1) / count;
  }

  public long endRow(long rows) {
    return rows * number / count;
  }
}
