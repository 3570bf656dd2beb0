package org.platen.devfont.internal;

/** A cursor over the lines of a file and the blank-separated fields of each. */
public final class Fields {
  private final byte[] bytes;
  private int lineStart;
  private int lineEnd = -1;
  private int at;
  private int lineNumber;

  /** A cursor before the first line. */
  public Fields(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Moves to the next line, and tells whether there is one. */
  public boolean nextLine() {
    byte[] b = bytes;
    int i = lineEnd + 1;
    if (i > 0 && i < b.length && b[i] == '\n' && b[i - 1] == '\r') {
      i++;
    }
    if (i >= b.length) {
      return false;
    }
    at = lineStart = i;
    while (i < b.length && (b[i] > '\r' || (b[i] != '\n' && b[i] != '\r'))) {
      i++;
    }
    lineEnd = i;
    lineNumber++;
    return true;
  }

  /** Passes over the following lines that lack these two bytes in a row, in one quick loop. */
  public void skipLinesWithout(char first, char second) {
    byte[] b = bytes;
    int skippedEnd = lineEnd;
    int lines = 0;
    for (int i = lineEnd + 1, last = b.length - 1; i < last; i++) {
      int c = b[i];
      if (c == first && b[i + 1] == second) {
        break;
      } else if (c == '\n' || c == '\r') {
        lines += c == '\n' && b[i - 1] == '\r' ? 0 : 1;
        skippedEnd = i;
      }
    }
    at = lineStart = lineEnd = skippedEnd;
    lineNumber += lines;
  }

  /** The number of this line, from 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /** This whole line, a byte to a character. */
  public String line() {
    return string(lineStart, lineEnd);
  }

  /** The first byte of the next field, or -1 at the end of the line. */
  public int peek() {
    while (at < lineEnd && (bytes[at] & 0xFF) <= ' ') {
      at++;
    }
    return at < lineEnd ? bytes[at] & 0xFF : -1;
  }

  /** Whether the next field, at which {@link #peek} has stopped, has more than so many bytes. */
  public boolean isLongerThan(int length) {
    int end = at;
    while (end < lineEnd && end <= at + length && bytes[end] > ' ') {
      end++;
    }
    return end > at + length;
  }

  /** The next field, or "" at the end of the line. */
  public String next() {
    peek();
    int start = at;
    skip();
    return string(start, at);
  }

  /** Passes over the next field, or over what is left of this one. */
  public void skip() {
    peek();
    while (at < lineEnd && (bytes[at] & 0xFF) > ' ') {
      at++;
    }
  }

  /** Passes over what is left of the field in which the cursor stands. */
  public void skipRest() {
    if (at < lineEnd && (bytes[at] & 0xFF) > ' ') {
      skip();
    }
  }

  /** The rest of the line, without a comment. */
  public String rest() {
    peek();
    int start = at;
    while (at < lineEnd && bytes[at] != '#') {
      at++;
    }
    return string(start, at).trim();
  }

  /** Passes over this byte, if it comes next in the field. */
  public boolean accept(char c) {
    if (at < lineEnd && bytes[at] == c) {
      at++;
      return true;
    }
    return false;
  }

  /**
   * Reads an integer, or returns {@code otherwise} if none comes next.
   *
   * @param prefixed whether 0x and 0 announce hexadecimal and octal, as in C
   */
  public int integer(boolean prefixed, int otherwise) {
    peek();
    boolean negative = accept('-');
    int start = at;
    int radix = 10;
    if (prefixed && accept('0')) {
      radix = accept('x') || accept('X') ? 16 : 8;
    }
    long value = 0;
    for (; at < lineEnd; at++) {
      int c = bytes[at];
      int digit = c >= '0' && c <= '9' ? c - '0' : c >= 'A' ? (c | 0x20) - 'a' + 10 : radix;
      if (digit >= radix) {
        break;
      }
      value = Math.min(value * radix + digit, Integer.MAX_VALUE);
    }
    return at == start ? otherwise : (int) (negative ? -value : value);
  }

  private String string(int start, int end) {
    return latin1(bytes, start, end);
  }

  /** Bytes as a string of one character each. */
  public static String latin1(byte[] bytes, int start, int end) {
    char[] chars = new char[end - start];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) (bytes[start + i] & 0xFF);
    }
    return new String(chars);
  }
}
