package org.platen.devfont;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.TextInput;
import org.platen.devfont.internal.Words;

/**
 * A sheet of paper.
 *
 * @param name the format's name in lower case, or "" for custom dimensions
 * @param width in points
 * @param height in points
 */
public record Paper(String name, double width, double height) {
  private static final double POINTS_PER_MM = 72 / 25.4;

  /** The longest side allowed, in points: 10,000 inches. */
  public static final double MAX_SIDE = 720_000;

  /** The paper of a document that names none, where no description does. */
  public static final Paper A4 = new Paper("a4", 210 * POINTS_PER_MM, 297 * POINTS_PER_MM);

  /** The same sheet, turned a quarter. */
  public Paper turned() {
    return new Paper(name, height, width);
  }

  /**
   * Parses a name such as {@code a4} or {@code letter}, with a final {@code l} for its landscape
   * form, or {@code length,width} with units such as {@code 12c,235p}.
   *
   * @return null if it is none of these
   */
  public static @Nullable Paper parse(String format) {
    int comma = format.indexOf(',');
    if (comma >= 0) {
      double height = points(format.substring(0, comma));
      double width = points(format.substring(comma + 1));
      boolean fits = width >= 1 && height >= 1 && width <= MAX_SIDE && height <= MAX_SIDE;
      return fits ? new Paper("", width, height) : null;
    }
    String name = format.toLowerCase(Locale.ROOT);
    Paper paper = named(name);
    if (paper == null && name.endsWith("l")) {
      Paper upright = named(name.substring(0, name.length() - 1));
      return upright == null ? null : new Paper("", upright.height, upright.width);
    }
    return paper;
  }

  /** As {@link #parse}, but the word may also name a file whose first line is the format. */
  public static @Nullable Paper parseOrRead(String word) {
    Paper paper = parse(word);
    if (paper != null || !new File(word).isFile()) {
      return paper;
    }
    try {
      List<String> lines = TextInput.lines(new File(word));
      return lines.isEmpty() ? null : parse(lines.get(0).trim());
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable Paper named(String name) {
    return switch (name) {
      case "letter" -> inches(name, 8.5, 11);
      case "legal" -> inches(name, 8.5, 14);
      case "tabloid" -> inches(name, 11, 17);
      case "ledger" -> inches(name, 17, 11);
      case "statement" -> inches(name, 5.5, 8.5);
      case "executive" -> inches(name, 7.5, 10);
      case "com10" -> inches(name, 4.125, 9.5);
      case "monarch" -> inches(name, 3.875, 7.5);
      case "dl" -> new Paper(name, 110 * POINTS_PER_MM, 220 * POINTS_PER_MM);
      default -> name.length() == 2 ? series(name) : null;
    };
  }

  private static Paper inches(String name, double width, double height) {
    return new Paper(name, width * 72, height * 72);
  }

  /** Each size of a series is the one before it halved, rounded down to the millimetre. */
  private static @Nullable Paper series(String name) {
    int series = "abcd".indexOf(name.charAt(0));
    int number = "01234567".indexOf(name.charAt(1));
    if (series < 0 || number < 0) {
      return null;
    }
    int width = new int[] {841, 1000, 917, 771}[series];
    int height = new int[] {1189, 1414, 1297, 1090}[series];
    for (int i = 0; i < number; i++) {
      int half = height / 2;
      height = width;
      width = half;
    }
    return new Paper(name, width * POINTS_PER_MM, height * POINTS_PER_MM);
  }

  private static double points(String length) {
    int unit = length.isEmpty() ? -1 : "icpP".indexOf(length.charAt(length.length() - 1));
    if (unit < 0) {
      return Double.NaN;
    }
    double[] pointsPerUnit = {72, 10 * POINTS_PER_MM, 1, 12};
    return Words.decimal(length.substring(0, length.length() - 1)) * pointsPerUnit[unit];
  }
}
