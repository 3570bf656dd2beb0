package org.platen.pcl;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.Font;
import org.platen.devfont.Glyph;
import org.platen.device.Job;
import org.platen.device.Style;
import org.platen.device.TextRun;

/** Sets the text of lj4 input, whose glyphs' codes hold a symbol set and a place in it. */
final class Lj4Text {
  private final Job job;
  private final DeviceDescription device;
  private final Engine engine;
  private final Printer printer;
  private final FontSelector selector;
  private final IdentityHashMap<Font, PclFont> fonts;
  private @Nullable StrayGlyphs strays;

  // What the last run had.
  private @Nullable Font font;
  private PclFont pclFont = PclFont.soft(0);
  private @Nullable Style style;
  private int size;
  private int ink;
  private boolean plain;

  /** A setter for one document; {@code fonts} holds the fonts that the job has met. */
  Lj4Text(Job job, DeviceDescription device, Engine engine, IdentityHashMap<Font, PclFont> fonts) {
    this.job = job;
    this.device = device;
    this.engine = engine;
    this.fonts = fonts;
    printer = engine.printer;
    selector = engine.fonts;
  }

  void show(TextRun run) throws IOException {
    if (run.font() != font || run.style() != style) {
      change(run.font(), run.style());
    }
    if (!plain) {
      for (int i = 0; i < run.count(); i++) {
        showUnusual(run, i);
      }
      return;
    }
    engine.paint.setForeground(ink);
    int y = run.y();
    for (int i = 0, count = run.count(); i < count; i++) {
      int code = run.glyph(i).code();
      if (code == Glyph.UNDESCRIBED) {
        strays().show(run, i);
        engine.paint.setForeground(ink);
        continue;
      }
      int width = run.width(i);
      if (!selector.isCurrent(pclFont, symbolSet(code), size)) {
        selector.select(pclFont, symbolSet(code), size, pitch(width));
      }
      if (printer.moveTo(run.x(i), y)) {
        printer.print(code & 0xFF, width);
      } else {
        printer.warnOutside();
      }
    }
  }

  private void change(Font newFont, Style newStyle) {
    if (newFont != font) {
      PclFont known = fonts.get(newFont);
      if (known == null) {
        known = PclFont.describedBy(newFont);
        fonts.put(newFont, known);
      }
      pclFont = known;
      font = newFont;
    }
    style = newStyle;
    size = (int) Math.max(1, 100L * newStyle.size() / device.sizeScale());
    ink = engine.paint.ink(newStyle.color());
    plain = newFont.origin() != Font.Origin.STAND_IN && !Labels.isDistorted(newStyle);
  }

  private static int symbolSet(int code) {
    return code >> 8 & 0xFFFF;
  }

  /** Hundredths of a character to the inch, rounded down. */
  private long pitch(int width) {
    return 100L * printer.resolution / Math.max(width, 1);
  }

  private void showUnusual(TextRun run, int i) throws IOException {
    int code = run.glyph(i).code();
    if (run.font().origin() == Font.Origin.STAND_IN
        || code == Glyph.UNDESCRIBED
        || !Labels.canHold(code & 0xFF)) {
      strays().show(run, i);
      return;
    }
    PclGlyph glyph =
        new PclGlyph(
            pclFont, symbolSet(code), code & 0xFF, (double) run.glyph(i).width() / device.em());
    engine.labels().show(glyph, run, i, device.sizeScale(), Transform.scaled(1));
  }

  private StrayGlyphs strays() throws IOException {
    if (strays == null) {
      strays = new StrayGlyphs(job, device, engine);
    }
    return strays;
  }
}
