package org.cellplan.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The one reader for every table that a user gives us. It streams, so a file may be of any length.
 */
public final class Table implements AutoCloseable {
  private final Path file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final List<String> columns;
  private final Map<String, Integer> positions = new HashMap<>();

  private Table(Path file, CSVParser parser, List<String> required) {
    this.file = file;
    this.parser = parser;
    this.records = parser.iterator();
    CSVRecord header = nextRecord();
    if (header == null) {
      throw new InputException(file + ": it is empty");
    }
    this.columns = header.toList();
    for (String column : columns) {
      if (positions.put(key(column), positions.size()) != null) {
        throw new InputException(file + ": line 1: the column \"" + column + "\" stands twice");
      }
    }
    for (String column : required) {
      if (!has(column)) {
        throw new InputException(file + ": line 1: the column \"" + column + "\" is missing");
      }
    }
  }

  /** Opens a table whose header has at least the {@code required} columns. */
  public static Table open(Path file, List<String> required) {
    try {
      CSVParser parser =
          CSVFormat.DEFAULT.builder().setTrim(true).get().parse(TextFiles.open(file));
      try {
        return new Table(file, parser, required);
      } catch (InputException e) {
        parser.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** The header as written. */
  public List<String> columns() {
    return columns;
  }

  public boolean has(String column) {
    return positions.containsKey(key(column));
  }

  /** The next row, or null after the last. */
  public @Nullable Row next() {
    CSVRecord record = nextRecord();
    if (record == null) {
      return null;
    }
    long line = parser.getCurrentLineNumber();
    if (record.size() != columns.size()) {
      throw new InputException(
          file
              + ": line "
              + line
              + ": it has "
              + record.size()
              + " values, but the header has "
              + columns.size()
              + " columns");
    }
    return new Row(record, line);
  }

  private @Nullable CSVRecord nextRecord() {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (UncheckedIOException e) {
      throw InputException.of(file, "read", Objects.requireNonNull(e.getCause()));
    }
  }

  private static String key(String column) {
    return column.toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** One row, read by column name. */
  public final class Row {
    private final CSVRecord record;
    private final long line;

    private Row(CSVRecord record, long line) {
      this.record = record;
      this.line = line;
    }

    public long line() {
      return line;
    }

    /** Empty where the cell is, or the column is absent. */
    public String text(String column) {
      Integer position = positions.get(key(column));
      return position == null ? "" : record.get(position);
    }

    public boolean has(String column) {
      return !text(column).isEmpty();
    }

    public double number(String column) {
      try {
        double value = new BigDecimal(text(column)).doubleValue();
        if (Double.isFinite(value)) {
          return value;
        }
        throw error(column, "\"" + text(column) + "\" is too large");
      } catch (NumberFormatException e) {
        throw error(column, "\"" + text(column) + "\" is not a number");
      }
    }

    public boolean flag(String column) {
      return switch (key(text(column))) {
        case "true" -> true;
        case "false" -> false;
        default -> throw error(column, "\"" + text(column) + "\" is neither true nor false");
      };
    }

    public InputException error(String column, String cause) {
      return new InputException(file + ": line " + line + ", column \"" + column + "\": " + cause);
    }
  }
}
