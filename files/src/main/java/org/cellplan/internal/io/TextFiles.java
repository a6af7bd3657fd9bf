package org.cellplan.internal.io;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.io.IOUtils;

/** The one place where a user's bytes become text. */
public final class TextFiles {
  private static final int MAX_CHARACTERS = 32 << 20;
  private static final int BYTES_THAT_TELL_THE_ENCODING = 4 << 20;

  private TextFiles() {}

  /** Streams a file in the encoding that it turns out to have. */
  static BufferedReader open(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      byte[] start = in.readNBytes(BYTES_THAT_TELL_THE_ENCODING);
      Charset charset = Encodings.detect(start, start.length < BYTES_THAT_TELL_THE_ENCODING, file);
      BufferedReader reader =
          new BufferedReader(
              new InputStreamReader(
                  new SequenceInputStream(new ByteArrayInputStream(start), in),
                  charset.newDecoder()));
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
      return reader;
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  /** The whole text of a file of at most 32 MB. */
  public static String read(Path file) {
    try (Reader reader = open(file)) {
      StringWriter text = new StringWriter();
      if (IOUtils.copyLarge(reader, text, 0, MAX_CHARACTERS + 1L) > MAX_CHARACTERS) {
        throw tooLarge(file, MAX_CHARACTERS >> 20);
      }
      return text.toString();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /**
   * The text of a format whose keywords and numbers are ASCII, so that a comment in some code page
   * changes no figure.
   */
  public static String lenient(byte[] bytes, Path file) {
    Charset charset;
    try {
      charset =
          Encodings.detect(Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 20)), false, file);
    } catch (InputException unknown) {
      charset = StandardCharsets.ISO_8859_1;
    }
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF")
        ? text.substring(1)
        : text.replaceFirst("^\u00EF\u00BB\u00BF", "");
  }

  /** The bytes of a file of at most {@code megabytes}. */
  public static byte[] bytes(Path file, int megabytes) {
    int limit = megabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
      throw tooLarge(file, megabytes);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** What follows the last dot of a file's name, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A file's name without its {@link #extension}. A leading dot starts no extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  private static InputException tooLarge(Path file, int megabytes) {
    return new InputException(file + ": it is larger than the limit of " + megabytes + " MB");
  }

  /** A UTF-8 file that is packed beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
