package org.platen.device;

import java.util.Arrays;
import org.platen.devfont.Font;
import org.platen.devfont.Glyph;

/** Glyphs of one font and style on one baseline: a word, or a part of one. */
public final class TextRun {
  private static final int INITIAL_CAPACITY = 32;

  private Font font;
  private Style style;
  private int y;
  private boolean afterSpace;
  private int count;
  private Glyph[] glyphs = new Glyph[INITIAL_CAPACITY];
  private int[] xs = new int[INITIAL_CAPACITY];
  private int[] widths = new int[INITIAL_CAPACITY];

  /** An empty run, for a device that passes text on to another. */
  public TextRun(Font font, Style style, int y, boolean afterSpace) {
    this.font = font;
    this.style = style;
    this.y = y;
    this.afterSpace = afterSpace;
  }

  /** Empties the run for another use. */
  public void reset(Font newFont, Style newStyle, int newY, boolean newAfterSpace) {
    font = newFont;
    style = newStyle;
    y = newY;
    afterSpace = newAfterSpace;
    count = 0;
  }

  /** Appends a glyph with its position and its advance. */
  public void add(Glyph glyph, int x, int width) {
    int at = count;
    if (at == xs.length) {
      resize(2 * at + 1);
    }
    glyphs[at] = glyph;
    xs[at] = x;
    widths[at] = width;
    count = at + 1;
  }

  private void resize(int capacity) {
    glyphs = Arrays.copyOf(glyphs, capacity);
    xs = Arrays.copyOf(xs, capacity);
    widths = Arrays.copyOf(widths, capacity);
  }

  /** A run that stays as this one is now. */
  public TextRun copy() {
    TextRun copy = new TextRun(font, style, y, afterSpace);
    copy.glyphs = Arrays.copyOf(glyphs, count);
    copy.xs = Arrays.copyOf(xs, count);
    copy.widths = Arrays.copyOf(widths, count);
    copy.count = count;
    return copy;
  }

  /** The font. */
  public Font font() {
    return font;
  }

  /** Size, slant and colours. */
  public Style style() {
    return style;
  }

  /** The baseline. */
  public int y() {
    return y;
  }

  /** Whether the formatter marked a word space before this run. It marks no tab or motion. */
  public boolean isAfterSpace() {
    return afterSpace;
  }

  /** The number of glyphs; a device gets no empty run. */
  public int count() {
    return count;
  }

  /** A glyph. Its text holds no control character. */
  public Glyph glyph(int index) {
    return glyphs[index];
  }

  /** The left edge of a glyph. */
  public int x(int index) {
    return xs[index];
  }

  /** The advance of a glyph at this size, without track kerning. */
  public int width(int index) {
    return widths[index];
  }

  /** The right edge of the last glyph. */
  public int endX() {
    return xs[count - 1] + widths[count - 1];
  }

  /** The text of all the glyphs. */
  public String text() {
    StringBuilder text = new StringBuilder(count);
    for (int i = 0; i < count; i++) {
      text.append(glyphs[i].text());
    }
    return text.toString();
  }
}
