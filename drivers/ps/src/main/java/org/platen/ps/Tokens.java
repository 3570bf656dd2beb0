package org.platen.ps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.platen.support.ByteSink;

/** Writes PostScript in lines of at most 255 bytes, with a space only where one is needed. */
final class Tokens {
  /** Bytes in a line, by the structuring conventions. */
  static final int LINE_BYTES = 255;

  /** Bytes in a name or in a string of text, so that it fits on any line that is not yet full. */
  static final int TOKEN_BYTES = 127;

  /** Bytes that an interpreter takes in a string. */
  private static final int STRING_BYTES = 65_534;

  private static final int FULL_LINE = LINE_BYTES - TOKEN_BYTES - 4;
  private static final String DELIMITERS = "()<>[]{}/%";

  private final ByteSink sink;
  private long lineStart;

  /** Whether the last token would run into a number or a word. */
  private boolean open;

  Tokens(OutputStream out) {
    sink = new ByteSink(out);
  }

  /** Ends the line, and tells how many bytes have been written. */
  long position() throws IOException {
    endLine();
    return sink.position();
  }

  /** Ends the line, and gives the stream for whole lines. */
  ByteSink lines() throws IOException {
    endLine();
    lineStart = -1;
    return sink;
  }

  void flush() throws IOException {
    endLine();
    sink.flush();
  }

  Tokens endLine() throws IOException {
    if (lineStart >= 0 && sink.position() > lineStart) {
      sink.write('\n');
    }
    lineStart = sink.position();
    open = false;
    return this;
  }

  /** Writes whole lines, such as a structuring comment. */
  Tokens line(String text) throws IOException {
    lines().put(text).put('\n');
    return endLine();
  }

  private void separate(boolean needsSpace) throws IOException {
    if (lineStart < 0 || sink.position() - lineStart > FULL_LINE) {
      endLine();
    } else if (needsSpace && open) {
      sink.write(' ');
    }
  }

  /** Writes a short piece of the driver's own code. */
  Tokens code(String code) throws IOException {
    separate(isRegular(code.charAt(0)));
    sink.put(code);
    open = isRegular(code.charAt(code.length() - 1));
    return this;
  }

  /** Writes a name of one letter. */
  void letter(int letter) throws IOException {
    separate(true);
    sink.write(letter);
    open = true;
  }

  /** Writes a name that is made of a prefix and a number, such as {@code /F1}. */
  Tokens numbered(String prefix, int number) throws IOException {
    code(prefix);
    sink.number(number);
    return this;
  }

  Tokens integer(long value) throws IOException {
    return milli(1000 * value);
  }

  /** Writes a thousandth of the value, which turns basic units into points. */
  Tokens milli(long value) throws IOException {
    separate(true);
    sink.fixed(value, 3);
    open = true;
    return this;
  }

  Tokens real(double value) throws IOException {
    return milli(Math.round(1000 * Math.max(-1e12, Math.min(value, 1e12))));
  }

  /** Writes a string that is escaped already, and no longer than {@link #TOKEN_BYTES}. */
  void escaped(byte[] bytes, int length) throws IOException {
    separate(false);
    sink.write('(');
    sink.write(bytes, 0, length);
    sink.write(')');
    open = false;
  }

  /** Writes any text as a literal name. */
  Tokens name(String name) throws IOException {
    if (isName(name)) {
      return code("/" + name);
    }
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    return string(bytes, Math.min(bytes.length, TOKEN_BYTES)).code("cvn");
  }

  /** Writes text as PDF wants it: in ASCII if it is that, and else in UTF-16. */
  Tokens text(String text) throws IOException {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      ascii &= text.charAt(i) < 0x7F;
    }
    byte[] bytes = text.getBytes(ascii ? StandardCharsets.US_ASCII : StandardCharsets.UTF_16);
    return string(bytes, Math.min(bytes.length, STRING_BYTES));
  }

  private Tokens string(byte[] bytes, int length) throws IOException {
    code("(");
    byte[] piece = new byte[4];
    for (int i = 0; i < length; i++) {
      // A line that began with a percent sign could pass for a structuring comment.
      if (sink.position() - lineStart > LINE_BYTES - 8) {
        sink.write('\\');
        endLine();
      }
      boolean first = sink.position() == lineStart;
      int b = bytes[i] & 0xFF;
      sink.write(piece, 0, first ? octal(b, piece, 0) : escape(b, piece, 0));
    }
    sink.write(')');
    return this;
  }

  /** Puts a byte into a string's source, and returns the index after it. */
  static int escape(int b, byte[] into, int at) {
    if (b < ' ' || b > '~') {
      return octal(b, into, at);
    }
    if (b == '(' || b == ')' || b == '\\') {
      into[at++] = '\\';
    }
    into[at] = (byte) b;
    return at + 1;
  }

  private static int octal(int b, byte[] into, int at) {
    into[at] = '\\';
    into[at + 1] = (byte) ('0' + (b >> 6));
    into[at + 2] = (byte) ('0' + (b >> 3 & 7));
    into[at + 3] = (byte) ('0' + (b & 7));
    return at + 4;
  }

  /** Any text as one short argument of a structuring comment. */
  static String argument(String text) {
    if (isName(text)) {
      return text;
    }
    byte[] source = new byte[TOKEN_BYTES + 64];
    int length = 0;
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      boolean continues = (b & 0xC0) == 0x80;
      if (!continues && length > source.length - 16) {
        break;
      }
      length = escape(b & 0xFF, source, length);
    }
    return "(" + new String(source, 0, length, StandardCharsets.US_ASCII) + ")";
  }

  /** Whether the text can follow a slash as it is. */
  static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isRegular(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < TOKEN_BYTES;
  }

  private static boolean isRegular(char c) {
    return c > ' ' && c <= '~' && DELIMITERS.indexOf(c) < 0;
  }
}
