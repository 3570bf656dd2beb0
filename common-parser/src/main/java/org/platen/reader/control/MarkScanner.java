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
  /** No length or count in a pdfmark comes near this. */
  private static final double LARGEST = 1e12;

  /** The keys that macros put after a string. */
  private static final List<String> KEYS =
      Words.split(
          "/Level /Count /Dest /Subtype /Contents /Title /Border /Color /Rect /Open /Name /C /View"
              + " /Page /Author /Subject /Keywords /Action");

  private final String code;
  private final DeviceDescription device;
  private int at;

  /** Whether strings end before the next key, however their parentheses pair. */
  private boolean lenient;

  MarkScanner(String code, int start, DeviceDescription device) {
    this.code = code;
    this.device = device;
    at = start;
  }

  /** The keys and values up to the end of the code, or null if it holds anything else. */
  Datum.@Nullable Dictionary dictionary() {
    int start = at;
    Datum.Dictionary strict = wholeDictionary();
    if (strict != null) {
      return strict;
    }
    // A heading such as "1) Start" goes into its string as it stands.
    at = start;
    lenient = true;
    return wholeDictionary();
  }

  private Datum.@Nullable Dictionary wholeDictionary() {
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
      default ->
          Math.abs(Words.decimal(word)) < LARGEST ? new Datum.Real(Words.decimal(word)) : null;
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
    int end = lenient ? endBeforeKey() : endOfString(code, at);
    if (end < 0) {
      return null;
    }
    String raw = code.substring(at, end);
    at = end + 1;
    return new Datum.Text(MarkString.literal(raw));
  }

  /** The index of the parenthesis that closes a string whose text starts here, or -1. */
  static int endOfString(String code, int start) {
    for (int i = start, depth = 1; i < code.length(); i++) {
      char c = code.charAt(i);
      i += c == '\\' ? 1 : 0;
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Where a string with unbalanced parentheses most likely ends, or -1. */
  private int endBeforeKey() {
    for (int end = code.indexOf(')', at); end >= 0; end = code.indexOf(')', end + 1)) {
      int next = end + 1;
      while (next < code.length() && code.charAt(next) <= ' ') {
        next++;
      }
      if (next == code.length() || code.startsWith(">>", next) || isKey(next)) {
        return end;
      }
    }
    return -1;
  }

  private boolean isKey(int index) {
    for (String key : KEYS) {
      if (code.startsWith(key, index)) {
        return true;
      }
    }
    return false;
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
    return new Datum.Text(MarkString.decode(bytes));
  }
}
