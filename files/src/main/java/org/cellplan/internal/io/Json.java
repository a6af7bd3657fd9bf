package org.cellplan.internal.io;

import java.nio.file.Path;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON documents in and out. */
public final class Json {
  static final int MAX_DEPTH = 64;

  /** So many tokens, each an empty object at worst, still fit in a heap of 512 MB. */
  private static final int MAX_TOKENS = 3_000_000;

  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"));

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** A record, a collection or an array as a tree. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  public static Fields read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Parses an object; {@code source} names it in errors. */
  public static Fields parse(String text, String source) {
    try {
      return new Fields(MAPPER.readTree(text), source);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          source
              + ": it is past a limit: "
              + String.valueOf(e.getOriginalMessage()).replaceAll(", from `[^`]*`", ""),
          e);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String place =
          at == null || at.getLineNr() < 1
              ? ""
              : ": line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceAll("(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*", "");
      throw new InputException(source + place + ": not valid JSON: " + cause, e);
    }
  }

  /** Zero for equal values. Numbers are equal whether or not they are written as whole ones. */
  public static int compareValues(JsonNode a, JsonNode b) {
    return a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue())
        ? 0
        : 1;
  }

  /** Whether a file's text has a comment, which reading it drops. */
  public static boolean hasComments(String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char sign = text.charAt(i);
      if (sign == '/' && !quoted) {
        return true;
      }
      quoted ^= sign == '"';
      i += sign == '\\' ? 1 : 0;
    }
    return false;
  }

  /** Indented, with a final line break. */
  public static String text(JsonNode document) {
    return MAPPER.writer().with(PRETTY).writeValueAsString(document) + "\n";
  }

  public static void write(Path file, JsonNode document) {
    AtomicFiles.writeText(file, text(document));
  }
}
