package org.platen.devfont.internal;

import java.util.ArrayList;
import java.util.List;

/** Splits and parses text without regular expressions, which cost start-up time. */
public final class Words {
  private Words() {}

  /** The words of a text, separated by white space. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (start >= 0) {
          words.add(text.substring(start, i));
        }
        start = -1;
      } else if (start < 0) {
        start = i;
      }
    }
    return words;
  }

  /** The fields of a text, empty ones included. */
  public static List<String> split(String text, char separator) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) {
      fields.add(text.substring(start, end));
    }
    fields.add(text.substring(start));
    return fields;
  }

  /** A decimal integer, or {@code otherwise} if the word is none. */
  public static int integer(String word, int otherwise) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  /** A plain decimal number such as {@code -.5}, or NaN if the word is none. */
  public static double decimal(String word) {
    boolean negative = word.startsWith("-");
    double value = 0;
    double divisor = 0;
    int digits = 0;
    for (int i = negative || word.startsWith("+") ? 1 : 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '.' && divisor == 0) {
        divisor = 1;
      } else if (c >= '0' && c <= '9' && ++digits < 40) {
        value = value * 10 + (c - '0');
        divisor *= 10;
      } else {
        return Double.NaN;
      }
    }
    return digits == 0 ? Double.NaN : (negative ? -value : value) / Math.max(divisor, 1);
  }
}
