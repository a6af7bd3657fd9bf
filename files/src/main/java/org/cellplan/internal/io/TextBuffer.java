package org.cellplan.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** UTF-8 text that grows at its end, for files of many numbers. */
public final class TextBuffer {
  private byte[] bytes = new byte[32];
  private int size;

  /** Exactly {@code decimals} decimals, and never a negative zero. */
  public TextBuffer fixed(double value, int decimals) {
    if (!Numbers.isQuick(value, decimals)) {
      return text(Numbers.decimal(value, decimals).toPlainString());
    }
    long units = Math.round(value * Numbers.POWERS[decimals]);
    if (units < 0) {
      sign('-');
      units = -units;
    }
    int digits = decimals + 1;
    while (digits < Numbers.POWERS.length && units >= Numbers.POWERS[digits]) {
      digits++;
    }
    int start = grow(digits + (decimals > 0 ? 1 : 0));
    byte[] out = bytes;
    // In two halves, since dividing an int is far quicker before the optimising compiler has run.
    int high = (int) (units / 1_000_000);
    int low = (int) (units - high * 1_000_000L);
    for (int digit = 0, at = size - 1; at >= start; digit++) {
      int tenth = (int) ((low * 0xcccccccdL) >>> 35);
      out[at--] = (byte) ('0' + low - 10 * tenth);
      low = digit == 5 ? high : tenth;
      if (digit + 1 == decimals) {
        out[at--] = '.';
      }
    }
    return this;
  }

  /** One ASCII character. */
  public TextBuffer sign(char sign) {
    int at = grow(1);
    bytes[at] = (byte) sign;
    return this;
  }

  public TextBuffer text(String text) {
    byte[] added = text.getBytes(StandardCharsets.UTF_8);
    int at = grow(added.length);
    System.arraycopy(added, 0, bytes, at, added.length);
    return this;
  }

  /** Writes all of it, and starts again. */
  public void moveTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  /** Gives where the new bytes start. */
  private int grow(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
    size += more;
    return size - more;
  }
}
