package org.platen.pcl;

import java.io.IOException;
import org.platen.device.Job;
import org.platen.device.Style;
import org.platen.device.TextRun;

/**
 * Sets adapted text. The printer's advances are near the formatter's but not the same, so moves
 * across the page are absolute, and no error outlasts a word.
 */
final class Text {
  /**
   * A glyph that the printer would put farther off than this, in its units, is placed by a move.
   */
  private static final double TOLERANCE = 1.5;

  /** The printer rounds each advance, so a long word is placed anew after so many glyphs. */
  private static final int MOST_UNPLACED = 12;

  /** A font's height is a multiple of this, in hundredths of a point. */
  private static final int HEIGHT_STEP = 25;

  /** A font of fixed pitch has at least a tenth of a character to the inch, and at most 576. */
  private static final long LEAST_PITCH = 10;

  private static final long MOST_PITCH = 57_600;

  private final Job job;
  private final Engine engine;
  private final Printer printer;
  private final Repertoire repertoire;

  Text(Job job, Engine engine) {
    this.job = job;
    this.engine = engine;
    printer = engine.printer;
    repertoire = new Repertoire(job, engine);
  }

  void show(TextRun run, Transform transform) throws IOException {
    Style style = run.style();
    double points = (double) style.size() / Canvas.UNITS;
    boolean plain = transform.isUpright() && !Labels.isDistorted(style) && points <= Labels.LARGEST;
    int y = Transform.round(transform.y(0, run.y()));
    double cursor = Double.NaN;
    int unplaced = 0;
    for (int i = 0; i < run.count(); i++) {
      PclGlyph glyph = repertoire.find(run.font(), run.glyph(i));
      double x = transform.x(run.x(i), run.y());
      if (glyph == null) {
        continue;
      } else if (!plain || !printer.reaches(Transform.round(x), y)) {
        if (plain) {
          job.warn("text lies outside the area that PCL can address, and is cut off");
        }
        engine.labels().show(glyph, run, i, Canvas.UNITS, transform);
        cursor = Double.NaN;
        continue;
      }
      engine.paint.setForeground(engine.paint.ink(style.color()));
      double em = select(glyph, points);
      if (!(Math.abs(x - cursor) <= TOLERANCE) || ++unplaced == MOST_UNPLACED) {
        printer.moveTo(Transform.round(x), y);
        cursor = x;
        unplaced = 0;
      }
      printer.printUnmeasured(glyph.code());
      cursor += glyph.advance() * em;
    }
  }

  /** Selects the glyph's font as near to this size as it comes, and returns its em in units. */
  private double select(PclGlyph glyph, double points) throws IOException {
    PclFont font = glyph.font();
    long pitch = Math.round(7200 / (points * Residents.COURIER_ADVANCE));
    pitch = Math.max(LEAST_PITCH, Math.min(pitch, MOST_PITCH));
    int step = font.proportional ? HEIGHT_STEP : 1;
    int size = (int) Math.max(1, Math.round(points * 100 / step)) * step;
    if (!engine.fonts.isCurrent(font, glyph.symbolSet(), size)) {
      engine.fonts.select(font, glyph.symbolSet(), size, pitch);
    }
    return printer.units(
        font.proportional ? size / 100.0 : 7200 / (pitch * Residents.COURIER_ADVANCE));
  }
}
