package org.platen.reader.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.internal.Unicode;
import org.platen.devfont.internal.Words;
import org.platen.device.Datum;
import org.platen.support.Limits;

/** Reads the literal PostScript in a pdfmark, and the operator {@code u}. */
final class MarkScanner {
  private final String code;
  private final DeviceDescription device;
  private int at;

  MarkScanner(String code, int start, DeviceDescription device) {
    this.code = code;
    this.device = device;
    at = start;
  }

  /** The keys and values up to the end of the code, or null if it holds anything else. */
  Datum.@Nullable Dictionary dictionary() {
    List<Datum> items = items("", 0);
    return items == null ? null : pairs(items);
  }

  private static Datum.@Nullable Dictionary pairs(List<Datum> items) {
    Map<String, Datum> entries = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      if (i + 1 == items.size() || !(items.get(i) instanceof Datum.Name key)) {
        return null;
      }
      entries.put(key.value(), items.get(i + 1));
    }
    return new Datum.Dictionary(Collections.unmodifiableMap(entries));
  }

  private @Nullable List<Datum> items(String closer, int depth) {
    List<Datum> items = new ArrayList<>();
    while (depth <= Limits.NESTING) {
      while (at < code.length() && code.charAt(at) <= ' ') {
        at++;
      }
      if (closer.isEmpty() ? at == code.length() : code.startsWith(closer, at)) {
        at += closer.length();
        return Collections.unmodifiableList(items);
      }
      Datum item = at < code.length() ? item(items, depth) : null;
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return null;
  }

  private @Nullable Datum item(List<Datum> before, int depth) {
    char c = code.charAt(at++);
    if (c == '/') {
      return new Datum.Name(RoffText.characters(Unicode.decode(word(true))));
    } else if (c == '(') {
      return string();
    } else if (c == '[') {
      List<Datum> items = items("]", depth + 1);
      return items == null ? null : new Datum.Array(items);
    } else if (c == '<' && code.startsWith("<", at)) {
      at++;
      List<Datum> items = items(">>", depth + 1);
      return items == null ? null : pairs(items);
    } else if (c == '<') {
      return hexString();
    }
    at--;
    String word = word(false);
    if (word.equals("u") && !before.isEmpty()) {
      Datum units = before.remove(before.size() - 1);
      return units instanceof Datum.Real real ? new Datum.Real(device.points(real.value())) : null;
    }
    return switch (word) {
      case "true", "false" -> new Datum.Truth(word.equals("true"));
      case "null" -> Datum.Nothing.NULL;
      default -> Double.isNaN(Words.decimal(word)) ? null : new Datum.Real(Words.decimal(word));
    };
  }

  /** The man macros make names such as {@code /ls(1)}, which PostScript itself would split. */
  private String word(boolean name) {
    int start = at;
    while (at < code.length() && code.charAt(at) > ' ') {
      int escapeEnd = name ? RoffText.escapeEnd(code, at) : -1;
      char c = code.charAt(at);
      if (escapeEnd > 0) {
        at = escapeEnd;
      } else if ("[]<>/".indexOf(c) >= 0 || (c == '(' && !(name && isInName(start)))) {
        break;
      } else {
        at++;
      }
    }
    return code.substring(start, at);
  }

  private boolean isInName(int start) {
    return start >= "/Dest /".length() && code.startsWith("/Dest /", start - "/Dest /".length());
  }

  private @Nullable Datum string() {
    StringBuilder bytes = new StringBuilder();
    for (int depth = 1; at < code.length(); ) {
      char c = code.charAt(at++);
      if (c == '\\' && at < code.length()) {
        escape(bytes);
        continue;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        return text(bytes.toString());
      }
      bytes.append(c);
    }
    return null;
  }

  private void escape(StringBuilder bytes) {
    int octal = 0;
    int start = at;
    while (at < code.length()
        && at < start + 3
        && code.charAt(at) >= '0'
        && code.charAt(at) < '8') {
      octal = octal * 8 + (code.charAt(at++) - '0');
    }
    if (at > start) {
      bytes.append((char) (octal & 0xFF));
      return;
    }
    char c = code.charAt(at++);
    int known = "nrtbf".indexOf(c);
    if (c == '[') {
      bytes.append("\\["); // troff's, for RoffText
    } else if (c != '\n') {
      bytes.append(known < 0 ? c : "\n\r\t\b\f".charAt(known));
    }
  }

  private @Nullable Datum hexString() {
    StringBuilder bytes = new StringBuilder();
    int high = -1;
    while (at < code.length()) {
      char c = code.charAt(at++);
      int digit = Character.digit(c, 16);
      if (c == '>') {
        return text(high < 0 ? bytes.toString() : bytes.append((char) (high << 4)).toString());
      } else if (digit >= 0 && high >= 0) {
        bytes.append((char) (high << 4 | digit));
        high = -1;
      } else if (digit >= 0) {
        high = digit;
      }
    }
    return null;
  }

  private static Datum text(String bytes) {
    if (!bytes.startsWith("þÿ")) {
      return new Datum.Text(RoffText.characters(Unicode.decode(bytes)));
    }
    StringBuilder text = new StringBuilder();
    for (int i = 2; i + 1 < bytes.length(); i += 2) {
      text.append((char) (bytes.charAt(i) << 8 | bytes.charAt(i + 1)));
    }
    return new Datum.Text(text.toString());
  }
}
