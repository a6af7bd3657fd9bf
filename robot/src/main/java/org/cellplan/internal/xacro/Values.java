package org.cellplan.internal.xacro;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellplan.internal.io.Numbers;
import org.cellplan.internal.io.Spelling;
import tools.jackson.databind.JsonNode;

/**
 * Python's meaning of the values in an expression: a Boolean, Long, Double, String, List, Map or
 * {@link None}.
 */
final class Values {
  /** The most letters in a text, or items in a list. */
  static final int LONGEST = 20_000;

  private static final int DEEPEST = 70;

  enum None {
    NONE
  }

  private Values() {}

  /**
   * A text as the number or truth that it spells, as xacro reads a property. Single quotes keep it
   * text.
   */
  static Object literal(Object value) {
    if (!(value instanceof String text)) {
      return value;
    }
    if (text.length() >= 2 && text.startsWith("'") && text.endsWith("'")) {
      return text.substring(1, text.length() - 1);
    }
    String word = text.strip();
    if (Numbers.isWhole(word)) {
      return Long.valueOf(word);
    }
    if (Numbers.isDecimal(word)) {
      return Double.valueOf(word);
    }
    return switch (text) {
      case "true", "True" -> true;
      case "false", "False" -> false;
      default -> text;
    };
  }

  static Object of(JsonNode node) {
    if (node.isObject()) {
      Map<Object, Object> map = new LinkedHashMap<>();
      node.forEachEntry(
          (key, value) -> map.put(Numbers.isWhole(key) ? Long.valueOf(key) : key, of(value)));
      return map;
    }
    if (node.isArray()) {
      return new ArrayList<>(node.valueStream().map(Values::of).toList());
    }
    if (node.isIntegralNumber()) {
      return node.longValue();
    }
    if (node.isNumber()) {
      return node.doubleValue();
    }
    return node.isBoolean() ? node.booleanValue() : node.isNull() ? None.NONE : node.asString("");
  }

  static String text(Object value) {
    StringBuilder text = new StringBuilder();
    append(value, text, 0);
    return text.toString();
  }

  private static void append(Object value, StringBuilder text, int depth) {
    requireShort(text.length());
    requireShallow(depth);
    if (value instanceof List<?> list) {
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        append(list.get(i), text.append(i == 0 ? "" : ", "), depth + 1);
      }
      text.append(']');
    } else if (value instanceof Map<?, ?> map) {
      String before = "";
      text.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        append(entry.getKey(), text.append(before), depth + 1);
        append(entry.getValue(), text.append(": "), depth + 1);
        before = ", ";
      }
      text.append('}');
    } else if (value instanceof Boolean truth) {
      text.append(truth ? "True" : "False");
    } else if (value instanceof Double number) {
      text.append(number.toString().replace('E', 'e').replace("Infinity", "inf"));
    } else if (value instanceof Long || value instanceof String) {
      String quote = depth > 0 && value instanceof String ? "'" : "";
      text.append(quote).append(value).append(quote);
    } else if (value == None.NONE) {
      text.append("None");
    } else {
      throw new Fault("a function or a namespace has no value of its own");
    }
  }

  static void requireShort(long length) {
    if (length > LONGEST) {
      throw new Fault("a text or a list is longer than the limit of " + LONGEST);
    }
  }

  private static void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw new Fault("lists nest deeper than the limit of " + DEEPEST);
    }
  }

  static boolean isTrue(Object value) {
    if (isNumber(value)) {
      return number(value) != 0;
    }
    return (value instanceof String || value instanceof List || value instanceof Map)
        ? !items(value).isEmpty()
        : value != None.NONE;
  }

  static boolean isNumber(Object value) {
    return value instanceof Number || value instanceof Boolean;
  }

  static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    throw new Fault(shown(value) + " is not a number");
  }

  static int index(Object value) {
    if (!isNumber(value) || value instanceof Double) {
      throw new Fault(shown(value) + " is not a whole number");
    }
    return (int) number(value);
  }

  /** What a loop over it gives: letters, items or keys. */
  static List<Object> items(Object value) {
    if (value instanceof String text) {
      return text.codePoints().<Object>mapToObj(Character::toString).toList();
    }
    if (value instanceof List<?> list) {
      return List.copyOf(list);
    }
    if (value instanceof Map<?, ?> map) {
      return List.copyOf(map.keySet());
    }
    throw new Fault(shown(value) + " is not a list, a text or a dictionary");
  }

  static boolean areEqual(Object a, Object b) {
    if (isNumber(a) && isNumber(b)) {
      return number(a) == number(b);
    }
    // Through their texts, which are bounded however lists share their items.
    return (a instanceof String || b instanceof String) ? a.equals(b) : text(a).equals(text(b));
  }

  static int compare(Object a, Object b) {
    return a instanceof String first && b instanceof String second
        ? first.compareTo(second)
        : Double.compare(number(a) + 0.0, number(b) + 0.0);
  }

  static String shown(Object value) {
    return value instanceof Map
        ? "a dictionary"
        : value instanceof String text ? Spelling.quoted(text) : text(value);
  }
}
