package org.cellplan.internal.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CommentEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * YAML as a JSON tree. It is built from the parser's events because Jackson's own reader gives an
 * alias's name in place of its value.
 */
public final class Yaml {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_VALUES = 200_000;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** The units that the YAML files of ROS give by a tag, in radians or metres. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "!degrees",
          Math.PI / 180,
          "!radians",
          1.0,
          "!meters",
          1.0,
          "!millimeters",
          1e-3,
          "!foot",
          0.3048,
          "!inches",
          0.0254);

  private final Path file;
  private final Iterator<Event> events;
  private final Map<String, JsonNode> anchors = new HashMap<>();
  private int values;

  private final boolean lastWins;

  private Yaml(Path file, String text, boolean lastWins) {
    this.lastWins = lastWins;
    this.file = file;
    // The parser fails on a surrogate pair that straddles the end of its buffer, so all of the text
    // gets one.
    events =
        new Parse(LoadSettings.builder().setBufferSize(text.length() + 2).build())
            .parseString(text)
            .iterator();
  }

  /** Whether a file's text has a comment, which reading it drops. */
  public static boolean hasComments(String text) {
    LoadSettings settings =
        LoadSettings.builder().setBufferSize(text.length() + 2).setParseComments(true).build();
    try {
      for (Event event : new Parse(settings).parseString(text)) {
        if (event instanceof CommentEvent comment
            && comment.getCommentType() != CommentType.BLANK_LINE) {
          return true;
        }
      }
      return false;
    } catch (YamlEngineException | ClassCastException misplaced) {
      return true; // The parser reads comments only in some places.
    }
  }

  /** A document as YAML: lists of plain values on one line, and texts in quotes. */
  public static String text(JsonNode document) {
    StringBuilder text = new StringBuilder();
    write(document, "", text);
    return text.substring(1) + "\n";
  }

  private static void write(JsonNode node, String indent, StringBuilder text) {
    if (node.isObject() && !node.isEmpty()) {
      node.forEachEntry(
          (name, value) ->
              write(
                  value,
                  indent + "  ",
                  text.append('\n')
                      .append(indent)
                      .append(name.matches("[A-Za-z][\\w-]*") ? name : Json.tree(name))
                      .append(':')));
    } else if (node.isArray() && node.valueStream().anyMatch(JsonNode::isObject)) {
      for (JsonNode item : node) {
        StringBuilder own = new StringBuilder();
        write(item, indent + "  ", own);
        text.append('\n').append(indent).append("- ").append(own.toString().stripLeading());
      }
    } else {
      text.append(' ')
          .append(
              node.isArray() && !node.toString().contains("\"")
                  ? node.toString().replace(",", ", ")
                  : node.toString());
    }
  }

  public static Fields read(Path file) {
    return new Fields(tree(file, false), file.toString());
  }

  /** A document of any kind, as Python reads it: of two fields with one name, the last counts. */
  public static JsonNode tree(Path file) {
    return tree(file, true);
  }

  private static JsonNode tree(Path file, boolean lastWins) {
    String text = TextFiles.read(file);
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(file + ": it is larger than the limit of 1 MB for YAML");
    }
    try {
      return new Yaml(file, text, lastWins).document();
    } catch (MarkedYamlEngineException e) {
      throw new InputException(
          place(file, e.getProblemMark())
              + ": not valid YAML: "
              + YamlSlips.explain(String.valueOf(e.getProblem()), String.valueOf(e.getContext())),
          e);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  private JsonNode document() {
    events.next();
    if (events.next().getEventId() != Event.ID.DocumentStart) {
      throw new InputException(file + ": it is empty");
    }
    JsonNode root = value(events.next(), "", 0);
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd && !value(events.next(), "", 0).isNull()) {
      throw error(after, "a second document starts here; a file holds one");
    }
    return root;
  }

  private JsonNode value(Event event, String key, int depth) {
    if (event instanceof AliasEvent alias) {
      JsonNode anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw error(
            event, "no anchor &" + alias.getAlias().getValue() + " is complete before this alias");
      }
      countCopy(anchored, event, depth);
      return anchored.deepCopy();
    }
    count(event, depth);
    JsonNode node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, key)
            : event.getEventId() == Event.ID.SequenceStart ? sequence(depth) : mapping(depth);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }

  private JsonNode sequence(int depth) {
    ArrayNode list = NODES.arrayNode();
    for (Event item = events.next();
        item.getEventId() != Event.ID.SequenceEnd;
        item = events.next()) {
      list.add(value(item, "", depth + 1));
    }
    return list;
  }

  private JsonNode mapping(int depth) {
    ObjectNode fields = NODES.objectNode();
    for (Event name = events.next();
        name.getEventId() != Event.ID.MappingEnd;
        name = events.next()) {
      if (!(name instanceof ScalarEvent key)) {
        throw error(name, "a field's name must be plain text");
      }
      if (fields.replace(key.getValue(), value(events.next(), key.getValue(), depth + 1)) != null
          && !lastWins) {
        throw error(name, Spelling.quoted(key.getValue()) + " stands twice");
      }
    }
    JsonNode merged = fields.remove("<<");
    if (merged != null) {
      for (JsonNode source : merged.isArray() ? merged : List.of(merged)) {
        new Fields(source, file + ": <<").node().forEachEntry(fields::putIfAbsent);
      }
    }
    return fields;
  }

  private JsonNode scalar(ScalarEvent scalar, String key) {
    String text = scalar.getValue();
    String tag = scalar.getTag().orElse("");
    boolean number = Numbers.isDecimal(text);
    Double unit = UNITS.get(tag);
    if (number && unit != null && unit != 1) {
      return NODES.numberNode(unit * Double.parseDouble(text));
    }
    if (tag.startsWith("!") && !(number && unit != null)) {
      throw error(scalar, "the tag " + tag + " is not known here");
    }
    // A name such as 007 or 1.10 must stay as it is written.
    if (!scalar.isPlain()
        || tag.endsWith(":str")
        || (Spelling.key(key).equals("name") && !text.isEmpty())) {
      return NODES.stringNode(text);
    }
    if (number) {
      return Numbers.isWhole(text)
          ? NODES.numberNode(Long.parseLong(text))
          : NODES.numberNode(Double.parseDouble(text));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "~", "null" -> NODES.nullNode();
      case "true" -> NODES.booleanNode(true);
      case "false" -> NODES.booleanNode(false);
      default -> NODES.stringNode(text);
    };
  }

  private void countCopy(JsonNode node, Event alias, int depth) {
    count(alias, depth);
    node.forEach(child -> countCopy(child, alias, depth + 1));
  }

  private void count(Event event, int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw error(event, "it is nested deeper than the limit of " + Json.MAX_DEPTH);
    }
    if (++values > MAX_VALUES) {
      throw error(
          event, "with its aliases written out, it is past the limit of " + MAX_VALUES + " values");
    }
  }

  private InputException error(Event event, String cause) {
    return new InputException(place(file, event.getStartMark()) + ": " + cause);
  }

  private static String place(Path file, Optional<Mark> mark) {
    return file
        + mark.map(at -> ": line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1))
            .orElse("");
  }
}
