package org.cellplan.internal.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Evens out the ways in which people type the same word. */
public final class Spelling {
  private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\x00\u200B\uFEFF]");

  private Spelling() {}

  /** The letters and digits alone, in lower case: {@code Work height} gives {@code workheight}. */
  public static String key(String text) {
    return NOT_A_LETTER_OR_DIGIT.matcher(plain(text)).replaceAll("");
  }

  /** A name with composed accents and ordinary spaces, and none at its ends. */
  public static String tidy(String text) {
    return ODD_SPACE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  /** Yes or no in the words of people and spreadsheets; null for any other text. */
  static @Nullable Boolean truth(String text) {
    return switch (text.equals("true") || text.equals("false") ? text : plain(text)) {
      case "true", "yes", "y", "1", "1.0", "wahr", "ja", "vrai", "oui" -> true;
      case "false", "no", "n", "0", "0.0", "falsch", "nein", "faux", "non" -> false;
      default -> null;
    };
  }

  /** A value for a message: in quotes, and cut if it is long. */
  public static String quoted(String text) {
    return "\"" + shortened(text) + "\"";
  }

  static String shortened(String text) {
    return text.length() > 60 ? text.substring(0, 57) + "..." : text;
  }

  /** Lower case, with full-width signs and the typographic minus as ASCII. */
  static String plain(String text) {
    // A raised digit would otherwise become one more digit of the number before it.
    String flat =
        Normalizer.normalize(text.replace("²", "^2").replace("³", "^3"), Normalizer.Form.NFKC);
    return tidy(flat).replace('\u2212', '-').toLowerCase(Locale.ROOT);
  }
}
