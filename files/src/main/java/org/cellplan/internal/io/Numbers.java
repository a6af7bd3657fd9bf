package org.cellplan.internal.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private Numbers() {}

  /** Whether a text is a whole number that a {@code long} holds. */
  public static boolean isWhole(String text) {
    return WHOLE.matcher(text).matches();
  }

  /** Whether a text is a number as programs write it, with any decimal point or exponent. */
  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** Exactly {@code decimals} decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    return new TextBuffer().fixed(value, decimals).toString();
  }

  /** At most {@code decimals} decimals, with no trailing zeros. */
  public static String brief(double value, int decimals) {
    String text = fixed(value, decimals);
    int end = text.length();
    while (decimals > 0 && text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  /** The same, but never without a decimal point. */
  public static String withPoint(double value, int decimals) {
    String text = brief(value, decimals);
    return text.contains(".") ? text : text + ".0";
  }

  /** The value that {@link #fixed} reads back as. */
  public static double round(double value, int decimals) {
    return isQuick(value, decimals)
        ? Math.round(value * POWERS[decimals]) / POWERS[decimals]
        : decimal(value, decimals).doubleValue();
  }

  /** The same, but null for a figure that is not finite, which JSON cannot hold. */
  public static @Nullable Double roundOrNull(double value, int decimals) {
    return Double.isFinite(value) ? round(value, decimals) : null;
  }

  /** A length in metres as millimetres for a file, free of binary noise. */
  public static double millimetres(double metres) {
    return round(metres * 1e3, 9);
  }

  /** A length in metres for a message, such as {@code 12.5 mm}. */
  public static String mm(double metres) {
    return brief(metres * 1e3, 1) + " mm";
  }

  /**
   * Whether a product of doubles rounds as exact arithmetic would: it is small enough, and not near
   * a tie.
   */
  static boolean isQuick(double value, int decimals) {
    if (decimals < 0 || decimals >= POWERS.length) {
      return false;
    }
    double scaled = value * POWERS[decimals];
    return Math.abs(scaled) < 1e12 && Math.abs(scaled - Math.round(scaled)) < 0.499;
  }

  static BigDecimal decimal(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }
}
