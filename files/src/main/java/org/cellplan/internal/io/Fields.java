package org.cellplan.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A JSON object read field by field, with errors that name the file, the place and the cause. */
public final class Fields {
  private final JsonNode node;
  private final String place;

  /** {@code place} starts every error, as in {@code cell.json: component "lid"}. */
  public Fields(JsonNode node, String place) {
    this.node = node;
    this.place = place;
    if (!node.isObject()) {
      throw error(
          "expected fields in braces, but found "
              + (node.isMissingNode() ? "nothing" : shown(node)));
    }
  }

  public JsonNode node() {
    return node;
  }

  public String place() {
    return place;
  }

  public InputException error(String cause) {
    return new InputException(place + ": " + cause);
  }

  /** Refuses any other field, suggesting the one that was probably meant. */
  public void allowOnly(List<String> names) {
    for (String name : node.propertyNames()) {
      if (!names.contains(name)) {
        throw error("unknown field \"" + name + "\"; " + Suggestions.forUnknown(name, names));
      }
    }
  }

  /** Refuses a file from a later release. */
  public void requireFormat(int newest) {
    long format = has("format") ? whole("format", 1, Integer.MAX_VALUE) : 1;
    if (format > newest) {
      throw error(
          "it has format "
              + format
              + ", but this cellplan reads up to format "
              + newest
              + "; use a newer cellplan");
    }
  }

  public boolean has(String name) {
    return node.hasNonNull(name);
  }

  public String text(String name) {
    JsonNode value = required(name);
    if (!value.isString()) {
      throw wrong(name, "text in quotes");
    }
    return value.stringValue();
  }

  public String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  public <E extends Enum<E>> E word(String name, Class<E> type) {
    return Words.parse(type, text(name), place + ": " + name);
  }

  public boolean flag(String name, boolean fallback) {
    Boolean truth =
        has(name) ? Spelling.truth(node.get(name).asString("")) : Boolean.valueOf(fallback);
    if (truth == null) {
      throw wrong(name, "true or false");
    }
    return truth;
  }

  public double number(String name) {
    if (!isFinite(required(name))) {
      throw wrong(name, "a number");
    }
    return node.get(name).doubleValue();
  }

  public double number(String name, double fallback) {
    return has(name) ? number(name) : fallback;
  }

  public long whole(String name, long least, long most) {
    JsonNode value = required(name);
    if (!isFinite(value)
        || !value.canConvertToLong()
        || value.longValue() < least
        || value.longValue() > most) {
      throw wrong(name, "a whole number from " + least + " to " + most);
    }
    return value.longValue();
  }

  /**
   * A list of exactly {@code count} numbers, or of any number of them if {@code count} is negative.
   */
  public double[] numbers(String name, int count) {
    JsonNode list = required(name);
    if (!list.isArray()
        || (count >= 0 && list.size() != count)
        || !list.valueStream().allMatch(Fields::isFinite)) {
      throw wrong(name, "a list of " + (count < 0 ? "" : count + " ") + "numbers");
    }
    return list.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
  }

  public List<String> texts(String name) {
    JsonNode list = required(name);
    if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isString)) {
      throw wrong(name, "a list of texts in quotes");
    }
    return list.valueStream().map(JsonNode::stringValue).toList();
  }

  public Fields object(String name) {
    return new Fields(required(name), place + ": " + name);
  }

  /** A list of objects. Errors call each one {@code noun}, with its name, id or position. */
  public List<Fields> objects(String name, String noun) {
    JsonNode list = required(name);
    if (!list.isArray()) {
      throw wrong(name, "a list in square brackets");
    }
    List<Fields> items = new ArrayList<>();
    for (JsonNode item : list) {
      JsonNode label = item.has("name") ? item.path("name") : item.path("id");
      items.add(
          new Fields(
              item,
              place
                  + ": "
                  + noun
                  + " "
                  + (label.isString() ? "\"" + label.stringValue() + "\"" : items.size() + 1)));
    }
    return items;
  }

  /** Objects by name, in the file's order. Errors call each one {@code noun}, with its name. */
  public Map<String, Fields> named(String name, String noun) {
    Map<String, Fields> items = new LinkedHashMap<>();
    object(name)
        .node()
        .forEachEntry(
            (key, item) ->
                items.put(key, new Fields(item, place + ": " + noun + " " + Spelling.quoted(key))));
    return items;
  }

  /** The error for a field whose value is not {@code expected}. */
  public InputException wrong(String name, String expected) {
    return error("\"" + name + "\" must be " + expected + ", but is " + shown(node.path(name)));
  }

  private JsonNode required(String name) {
    if (!has(name)) {
      throw error("\"" + name + "\" is missing");
    }
    return node.get(name);
  }

  private static boolean isFinite(JsonNode value) {
    return value.isNumber() && Double.isFinite(value.numberValue().doubleValue());
  }

  private static String shown(JsonNode value) {
    return Spelling.shortened(value.toString());
  }
}
