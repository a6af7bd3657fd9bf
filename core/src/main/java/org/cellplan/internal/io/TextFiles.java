package org.cellplan.internal.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** The one place where a user's bytes become text. */
public final class TextFiles {
  private static final long MAX_BYTES = 32L << 20;

  private TextFiles() {}

  /** Streams a file, honouring its byte-order mark. */
  public static BufferedReader open(Path file) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(Files.newInputStream(file))
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset =
        in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8;
    return new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
  }

  /** The whole text of a file of at most 32 MB. */
  public static String read(Path file) {
    try (Reader reader = open(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file + ": it is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }
}
