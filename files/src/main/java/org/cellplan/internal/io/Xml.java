package org.cellplan.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;

/** An XML element that knows its place. No DTD is read, so no entity is loaded or expanded. */
public final class Xml {
  private static final int MAX_MEGABYTES = 48;
  private static final int MAX_NODES = 500_000;
  private static final int MAX_DEPTH = 100;

  /** No length, angle or mass is larger, and sums of such numbers stay finite. */
  private static final double LARGEST = 1e100;

  private final Path file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(0);

  private Xml(Path file, XMLStreamReader at) {
    this.file = file;
    line = at.getLocation().getLineNumber();
    name = at.getLocalName();
    for (int i = 0; i < at.getAttributeCount(); i++) {
      String prefix = at.getAttributePrefix(i);
      attributes.put(
          (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + at.getAttributeLocalName(i),
          at.getAttributeValue(i));
    }
  }

  private Xml(Xml source, String name) {
    file = source.file;
    line = source.line;
    this.name = name;
  }

  /** Another element, whose errors name the place of this one. */
  public Xml rebuilt(String tag, Map<String, String> newAttributes, List<Xml> newChildren) {
    Xml element = new Xml(this, tag);
    element.attributes.putAll(newAttributes);
    element.children.addAll(newChildren);
    return element;
  }

  /** The top element of a file, which must be named {@code expected}. */
  public static Xml read(Path file, String expected) {
    Xml root = read(file);
    if (!root.name.equals(expected)) {
      throw root.error("the top element must be <" + expected + ">");
    }
    return root;
  }

  /** The top element of a file. The slips that ROS's own parser lets pass are let pass. */
  public static Xml read(Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Robot files often use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      try {
        return tree(file, factory.createXMLStreamReader(characters(file)));
      } catch (XMLStreamException strict) {
        return tree(
            file,
            factory.createXMLStreamReader(
                new StringReader(XmlSlips.mended(IOUtils.toString(characters(file))))));
      }
    } catch (XMLStreamException e) {
      String place = e.getLocation() == null ? "" : ": line " + e.getLocation().getLineNumber();
      throw new InputException(
          file
              + place
              + ": not valid XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  private static Reader characters(Path file) throws IOException {
    Reader reader = new StringReader(TextFiles.lenient(TextFiles.bytes(file, MAX_MEGABYTES), file));
    int first;
    do {
      reader.mark(1);
      first = reader.read();
    } while (first == '\uFEFF' || Character.isWhitespace(first));
    reader.reset();
    return reader;
  }

  private static Xml tree(Path file, XMLStreamReader reader) throws XMLStreamException {
    Deque<Xml> open = new ArrayDeque<>();
    int nodes = 0;
    while (true) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Xml element = new Xml(file, reader);
          nodes += 1 + element.attributes.size();
          if (nodes > MAX_NODES || open.size() >= MAX_DEPTH) {
            throw element.error(
                "the file is past the limit of "
                    + MAX_NODES
                    + " elements and attributes, nested "
                    + MAX_DEPTH
                    + " deep");
          }
          if (!open.isEmpty()) {
            open.element().children.add(element);
          }
          open.push(element);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!open.isEmpty()) {
            open.element()
                .text
                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          }
        }
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw new XMLStreamException("entities are not read", reader.getLocation());
        case XMLStreamConstants.END_ELEMENT -> {
          Xml closed = open.pop();
          if (open.isEmpty()) {
            return closed;
          }
        }
        default -> {}
      }
    }
  }

  public Path file() {
    return file;
  }

  /** The tag, with its prefix if it has one. */
  public String name() {
    return name;
  }

  public CharSequence text() {
    return text;
  }

  public List<Xml> children() {
    return Collections.unmodifiableList(children);
  }

  public List<Xml> children(String tag) {
    return children.stream().filter(child -> child.name.equals(tag)).toList();
  }

  public Optional<Xml> child(String tag) {
    return children.stream().filter(child -> child.name.equals(tag)).findFirst();
  }

  public Xml required(String tag) {
    return child(tag).orElseThrow(() -> error("<" + tag + "> is missing"));
  }

  /** This element and all below it. */
  public List<Xml> all() {
    List<Xml> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }

  /** As they are written, in the file's order. */
  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  public boolean mentions(String part) {
    return attributes.values().stream().anyMatch(value -> value.contains(part));
  }

  public String attribute(String key, String fallback) {
    return attributes.getOrDefault(key, fallback).strip();
  }

  public String attribute(String key) {
    String value = attribute(key, "");
    if (value.isEmpty()) {
      throw error("\"" + key + "\" is missing");
    }
    return value;
  }

  /** Exactly {@code count} numbers with decimal points, parted by any white space. */
  public double[] numbers(String key, int count) {
    String value = attribute(key);
    List<String> words = Pattern.compile("\\s+").splitAsStream(value).limit(count + 1L).toList();
    if (words.size() != count
        || !words.stream()
            .allMatch(
                word ->
                    Numbers.isDecimal(word)
                        && Math.abs(Double.parseDouble(word)) < Double.POSITIVE_INFINITY)) {
      throw error(
          "\""
              + key
              + "\" must be "
              + (count == 1 ? "a number" : count + " numbers")
              + " with a decimal point, but is "
              + Spelling.quoted(value));
    }
    return words.stream()
        .mapToDouble(word -> Math.max(-LARGEST, Math.min(LARGEST, Double.parseDouble(word))))
        .toArray();
  }

  public double number(String key, double fallback) {
    return attribute(key, "").isEmpty() ? fallback : numbers(key, 1)[0];
  }

  public InputException error(String cause) {
    return new InputException(place() + ": " + cause);
  }

  /** The file, the line and the element. */
  public String place() {
    String label = attribute("name", "");
    return file
        + ": line "
        + line
        + ": <"
        + name
        + ">"
        + (label.isEmpty() ? "" : " " + Spelling.quoted(label));
  }
}
