package org.platen.reader.control;

import org.platen.devfont.internal.GlyphNames;
import org.platen.devfont.internal.Unicode;
import org.platen.devfont.internal.Words;

/**
 * The text of a string in a pdfmark. It should be PostScript, but macros paste a heading into it as
 * it stands, so troff's escape sequences are there among PostScript's.
 */
final class MarkString {
  private static final String BYTE_ORDER_MARK = "\u00FE\u00FF";

  /** The characters of PDFDocEncoding from code 128, where Latin-1 has controls. */
  private static final String FROM_128 = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž";

  private final String raw;
  private final StringBuilder bytes = new StringBuilder();

  /** Whether it is in UTF-16, and so has no escape sequences of troff's. */
  private final boolean wide;

  /** Whether it escapes its parentheses, so that {@code \(} begins no character's name. */
  private final boolean escapesParentheses;

  private int at;

  private MarkString(String raw) {
    this.raw = raw;
    wide = raw.startsWith("\\376\\377") || raw.startsWith(BYTE_ORDER_MARK);
    escapesParentheses = raw.contains("\\)");
  }

  /** The text of what stood between a string's parentheses, a byte to a character. */
  static String literal(String raw) {
    MarkString string = new MarkString(raw);
    while (string.at < raw.length()) {
      char c = raw.charAt(string.at++);
      if (c == '\\' && string.at < raw.length()) {
        string.escape();
      } else {
        string.bytes.append(c);
      }
    }
    return decode(string.bytes.toString());
  }

  /** The text of a string's bytes. */
  static String decode(String bytes) {
    StringBuilder text = new StringBuilder();
    if (bytes.startsWith(BYTE_ORDER_MARK)) {
      for (int i = 2; i + 1 < bytes.length(); i += 2) {
        text.append((char) (bytes.charAt(i) << 8 | bytes.charAt(i + 1)));
      }
      return text.toString();
    }
    for (char c : Unicode.decode(bytes).toCharArray()) {
      text.append(c >= 128 && c < 128 + FROM_128.length() ? FROM_128.charAt(c - 128) : c);
    }
    return RoffText.characters(text.toString());
  }

  private void escape() {
    if (octal() || (!wide && roffEscape())) {
      return;
    }
    char c = raw.charAt(at++);
    int known = "nrtbf".indexOf(c);
    if (c != '\n') {
      bytes.append(known < 0 ? c : "\n\r\t\b\f".charAt(known));
    }
  }

  private boolean octal() {
    int end = at;
    int value = 0;
    while (end < raw.length() && end < at + 3 && raw.charAt(end) >= '0' && raw.charAt(end) < '8') {
      value = value * 8 + (raw.charAt(end++) - '0');
    }
    // Without its three digits, \0 is troff's space as wide as a digit.
    if (end == at || (!wide && raw.charAt(at) == '0' && end < at + 3)) {
      return false;
    }
    bytes.append((char) (value & 0xFF));
    at = end;
    return true;
  }

  /** Reads an escape sequence of troff's, if this is one, and keeps what it would print. */
  private boolean roffEscape() {
    int start = at;
    while (at + 1 < raw.length() && raw.charAt(at) == 'E') {
      at++;
    }
    char c = raw.charAt(at++);
    switch (c) {
      case ' ', '~', '0' -> bytes.append(' ');
      case 'e' -> bytes.append('\\');
      case '&', '|', '^', '%', ':', '/', ',', 'c', 'd', 'u', 'p', 'z' -> {}
      case '[' -> bytes.append("\\[");
      case 'f', 'F', 'm', 'M', 'k', '*' -> skipName();
      case 's' -> skipSize();
      case 'h', 'v', 'w', 'x', 'l', 'L', 'D', 'H', 'S', 'X', 'R', 'C', 'N' -> {
        return delimited(c) || rewind(start);
      }
      case 'n' -> {
        if (!raw.startsWith("[", at)) {
          return rewind(start);
        }
        skipName();
      }
      case '(' -> {
        String name = raw.substring(at, Math.min(raw.length(), at + 2));
        if (escapesParentheses || name.length() < 2 || GlyphNames.text(name) == null) {
          return rewind(start);
        }
        character(name);
        at += 2;
      }
      default -> {
        return rewind(start);
      }
    }
    return true;
  }

  private boolean rewind(int start) {
    at = start;
    return false;
  }

  /** Characters are looked up once the bytes round them are decoded. */
  private void character(String name) {
    bytes.append("\\[").append(name).append(']');
  }

  /** Passes over {@code x}, {@code (xx} or {@code [name]}, which may hold others in brackets. */
  private void skipName() {
    if (!raw.startsWith("[", at)) {
      at = Math.min(raw.length(), at + (raw.startsWith("(", at) ? 3 : 1));
      return;
    }
    int depth = 0;
    do {
      char c = raw.charAt(at++);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    } while (depth > 0 && at < raw.length());
  }

  private void skipSize() {
    boolean signed = raw.startsWith("+", at) || raw.startsWith("-", at);
    at += signed ? 1 : 0;
    if (!delimited('s')) {
      boolean tens = !signed && at + 1 < raw.length() && "123".indexOf(raw.charAt(at)) >= 0;
      at += tens && Character.isDigit(raw.charAt(at + 1)) ? 1 : 0;
      skipName();
    }
  }

  /** Reads an argument in quotes, within which a width may have quotes of its own. */
  private boolean delimited(char kind) {
    if (!raw.startsWith("'", at)) {
      return false;
    }
    int start = ++at;
    for (int depth = 1; depth > 0 && at < raw.length(); at++) {
      if (raw.charAt(at) == '\'') {
        depth += raw.startsWith("\\w", at - 2) || raw.startsWith("\\Ew", at - 3) ? 1 : -1;
      }
    }
    String argument = raw.substring(start, Math.max(start, at - 1));
    int code = kind == 'N' ? Words.integer(argument, 0) : 0;
    if (kind == 'C') {
      character(argument);
    } else if (code >= ' ' && code <= '~') {
      bytes.append((char) code);
    }
    return true;
  }
}
