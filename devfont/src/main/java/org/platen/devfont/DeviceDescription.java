package org.platen.devfont;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.Fields;
import org.platen.devfont.internal.Unicode;
import org.platen.devfont.internal.Words;

/** What a {@code DESC} file says: the units in which the formatter worked. */
public final class DeviceDescription {
  /** The kinds of device, whose input differs in nature. */
  public enum Kind {
    /** Character cells: {@code utf8}, {@code ascii}, {@code latin1} and their like. */
    TERMINAL,
    /** Character cells with structure tags: {@code html} and {@code xhtml}. */
    HTML,
    /** groff's {@code ps} and {@code pdf}, whose fonts name PostScript faces and glyphs. */
    POSTSCRIPT,
    /** Any other groff typesetter, such as {@code lj4}, {@code dvi} or {@code X100}. */
    TYPESETTER,
    /** A device of Plan 9, Heirloom or AT&amp;T troff. */
    CLASSICAL
  }

  /** Groff's terminal devices have 40 units to the line; no typesetter's quantum comes near. */
  private static final int MAX_LINES_PER_INCH = 16;

  private final String name;
  private final Map<String, String> directives;
  private final @Nullable File file;
  private final Kind kind;
  private final int resolution;
  private final int horizontalQuantum;
  private final int verticalQuantum;
  private final int unitWidth;
  private final int sizeScale;
  private final boolean unicode;
  private final boolean unscaled;

  private DeviceDescription(
      String name, Map<String, String> directives, @Nullable File file, boolean classical) {
    this.name = name;
    this.directives = directives;
    this.file = file;
    resolution = number(directives, "res", 0);
    horizontalQuantum = number(directives, "hor", 1);
    verticalQuantum = number(directives, "vert", 1);
    unitWidth = number(directives, "unitwidth", 0);
    sizeScale = number(directives, "sizescale", 1);
    unicode = directives.containsKey("unicode");
    unscaled = directives.containsKey("unscaled_charwidths");
    String driver = directives.getOrDefault("postpro", "");
    if (classical) {
      kind = Kind.CLASSICAL;
    } else if (driver.endsWith("grohtml")) {
      kind = Kind.HTML;
    } else if (driver.endsWith("grotty") || resolution / MAX_LINES_PER_INCH <= verticalQuantum) {
      kind = Kind.TERMINAL;
    } else if (driver.endsWith("grops") || driver.endsWith("gropdf")) {
      kind = Kind.POSTSCRIPT;
    } else {
      kind = Kind.TYPESETTER;
    }
  }

  private static int number(Map<String, String> directives, String key, int otherwise) {
    List<String> words = Words.split(directives.getOrDefault(key, ""));
    int value = words.isEmpty() ? otherwise : Words.integer(words.get(0), otherwise);
    return value > 0 ? value : otherwise;
  }

  static DeviceDescription parse(String name, byte[] text, @Nullable File file, boolean classical)
      throws IOException {
    Map<String, String> directives = new HashMap<>();
    for (Fields fields = new Fields(text); fields.nextLine(); ) {
      List<String> words = Words.split(fields.rest());
      if (words.isEmpty()) {
        continue;
      }
      String key = words.remove(0);
      if (key.equals("charset")) {
        break;
      }
      while (continues(key, words) && fields.nextLine()) {
        words.addAll(Words.split(fields.rest()));
      }
      directives.put(key, Unicode.decode(String.join(" ", words)));
    }
    for (String key : List.of("res", "unitwidth")) {
      if (number(directives, key, 0) == 0) {
        throw new IOException(file + ": no valid '" + key + "' directive");
      }
    }
    return new DeviceDescription(name, directives, file, classical);
  }

  /** Whether a list that may span lines is still incomplete. */
  private static boolean continues(String key, List<String> words) {
    if (key.equals("fonts")) {
      return words.isEmpty() || words.size() <= Words.integer(words.get(0), 0);
    }
    return key.equals("sizes") && (words.isEmpty() || !words.get(words.size() - 1).equals("0"));
  }

  /** The name after {@code x T}. */
  public String name() {
    return name;
  }

  /** What kind of device this is. */
  public Kind kind() {
    return kind;
  }

  /** Whether the page is a grid of character cells. */
  public boolean hasCells() {
    return kind == Kind.TERMINAL || kind == Kind.HTML;
  }

  /** The {@code DESC} file, or null for a built-in description. */
  public @Nullable File file() {
    return file;
  }

  /** Basic units per inch. */
  public int resolution() {
    return resolution;
  }

  /** The least horizontal motion, in basic units. */
  public int horizontalQuantum() {
    return horizontalQuantum;
  }

  /** The least vertical motion, in basic units. */
  public int verticalQuantum() {
    return verticalQuantum;
  }

  /** The type size, in scaled points, at which the fonts' metrics are in basic units. */
  public int unitWidth() {
    return unitWidth;
  }

  /** Scaled points per point. */
  public int sizeScale() {
    return sizeScale;
  }

  /** Whether every font has every Unicode character. */
  public boolean isUnicode() {
    return unicode;
  }

  /** The arguments of a directive, "" if it has none, or null if it is absent. */
  public @Nullable String directive(String key) {
    return directives.get(key);
  }

  /** The paper that the description names, or null. */
  public @Nullable Paper paper() {
    for (String word : Words.split(directives.getOrDefault("papersize", ""))) {
      Paper paper = Paper.parseOrRead(word);
      if (paper != null) {
        return paper;
      }
    }
    double width = points(number(directives, "paperwidth", 0));
    double length = points(number(directives, "paperlength", 0));
    boolean fits = Math.min(width, length) >= 1 && Math.max(width, length) <= Paper.MAX_SIDE;
    return fits ? new Paper("", width, length) : null;
  }

  /** A distance in basic units, in points. */
  public double points(double units) {
    return units * 72 / resolution;
  }

  /**
   * How far a glyph moves the position, in basic units, rounded as troff rounds it: first to the
   * unit, then to the horizontal quantum.
   *
   * @param width the glyph's width in its font description
   * @param size in scaled points
   */
  public int advance(int width, int size) {
    long units = Math.abs((long) width);
    if (size != unitWidth && !unscaled) {
      units = (units * size + unitWidth / 2) / unitWidth;
    }
    if (horizontalQuantum > 1) {
      // An exact half goes down.
      units = (units + horizontalQuantum / 2 - 1) / horizontalQuantum * horizontalQuantum;
    }
    int bounded = (int) Math.min(units, Integer.MAX_VALUE);
    return width < 0 ? -bounded : bounded;
  }

  /** The width in a font description of a glyph that is one em wide. */
  public double em() {
    return (double) unitWidth * resolution / (72.0 * sizeScale);
  }
}
