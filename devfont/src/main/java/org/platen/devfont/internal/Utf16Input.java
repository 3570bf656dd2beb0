package org.platen.devfont.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads UTF-16 as UTF-8. */
final class Utf16Input extends InputStream {
  private final InputStream in;
  private final boolean bigEndian;
  private final byte[] units = new byte[8192];
  private int held;
  private byte[] text = new byte[0];
  private int at;

  Utf16Input(InputStream in, boolean bigEndian) {
    this.in = in;
    this.bigEndian = bigEndian;
  }

  @Override
  public int read() throws IOException {
    return fill() ? text[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, text.length - at);
    System.arraycopy(text, at, into, offset, count);
    at += count;
    return count;
  }

  private boolean fill() throws IOException {
    while (at == text.length) {
      int read = in.read(units, held, units.length - held);
      if (read < 0) {
        return false;
      }
      held += read;
      char[] chars = new char[held / 2];
      int high = bigEndian ? 0 : 1;
      for (int i = 0; i < chars.length; i++) {
        chars[i] = (char) (units[2 * i + high] << 8 | (units[2 * i + 1 - high] & 0xFF));
      }
      int count = chars.length;
      if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
        count--;
      }
      held -= 2 * count;
      System.arraycopy(units, 2 * count, units, 0, held);
      text = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
      at = 0;
    }
    return true;
  }
}
