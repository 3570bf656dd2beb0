package org.platen.viewer;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.platen.device.TextRun;

/** The text of a page as a reader would type it, and the glyph that each character comes from. */
final class PageText extends Tape.Listener {
  /** A gap of this many ems is a space, and a step of this many up or down is a new line. */
  private static final double SPACE = 0.18;

  private static final double LINE_STEP = 0.7;

  private final StringBuilder text = new StringBuilder();
  private int[] glyphs = new int[4096];
  private int glyphCount;
  private int lastX;
  private int lastY;

  static PageText of(Tape tape) throws IOException {
    PageText page = new PageText();
    tape.play(page);
    return page;
  }

  /** Spells out ligatures, and makes plain the quotes, hyphens and spaces that keyboards lack. */
  static String plain(String text) {
    if (text.length() == 1 && text.charAt(0) < 0x80) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
      switch (c) {
        case '‘', '’' -> plain.append('\'');
        case '“', '”' -> plain.append('"');
        case '‐', '‑', '−' -> plain.append('-');
        case '\u00A0' -> plain.append(' ');
        case 'ﬀ', 'ﬁ', 'ﬂ', 'ﬃ', 'ﬄ', 'ﬅ', 'ﬆ' ->
            plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
        default -> plain.append(c);
      }
    }
    return plain.toString();
  }

  @Override
  public void text(TextRun run) {
    // Behind the page adapter, a basic unit is a scaled point.
    int em = run.style().size();
    long gap = (long) run.x(0) - lastX;
    if (glyphCount > 0 && Math.abs((long) run.y() - lastY) > LINE_STEP * em) {
      append('\n');
    } else if (glyphCount > 0 && (run.isAfterSpace() || gap > SPACE * em || gap < -2L * em)) {
      append(' ');
    }
    for (int i = 0; i < run.count(); i++) {
      String spelt = plain(run.glyph(i).text());
      for (int j = 0; j < spelt.length(); j++) {
        append(spelt.charAt(j));
      }
      glyphCount++;
    }
    lastX = run.endX();
    lastY = run.y();
  }

  private void append(char c) {
    if (text.length() == glyphs.length) {
      glyphs = Arrays.copyOf(glyphs, 2 * glyphs.length);
    }
    glyphs[text.length()] = glyphCount;
    text.append(c);
  }

  String text() {
    return text.toString();
  }

  /** The number of the glyph that a character is part of; for a space, of the glyph after it. */
  int glyphAt(int index) {
    return glyphs[index];
  }

  /** The same text with the words that were hyphenated made whole, or null if there are none. */
  @Nullable PageText joined(boolean keepHyphens) {
    if (text.indexOf("-\n") < 0) {
      return null;
    }
    PageText whole = new PageText();
    for (int i = 0; i < text.length(); i++) {
      boolean breaks = text.charAt(i) == '-' && i + 1 < text.length() && text.charAt(i + 1) == '\n';
      boolean afterBreak = i > 0 && text.charAt(i - 1) == '-' && text.charAt(i) == '\n';
      if (!afterBreak && (keepHyphens || !breaks)) {
        whole.glyphCount = glyphs[i];
        whole.append(text.charAt(i));
      }
    }
    return whole;
  }
}
