package org.platen.pcl;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.Font;
import org.platen.devfont.Glyph;
import org.platen.device.Job;
import org.platen.support.Messages;

/** Finds each adapted glyph a place in the printer. */
final class Repertoire {
  private final Job job;
  private final Residents residents = new Residents();
  private final IdentityHashMap<Glyph, @Nullable PclGlyph> found = new IdentityHashMap<>();

  Repertoire(Job job, Engine engine) {
    this.job = job;
  }

  /** The glyph, downloaded if need be; or null if it cannot be had, which the user is told. */
  @Nullable PclGlyph find(Font font, Glyph glyph) throws IOException {
    PclGlyph place = found.get(glyph);
    if (place == null && !found.containsKey(glyph)) {
      place = search(font, glyph);
      found.put(glyph, place);
    }
    return place;
  }

  private @Nullable PclGlyph search(Font font, Glyph glyph) throws IOException {
    PclGlyph place = residents.find(font, glyph);
    if (place == null) {
      job.warn(
          "no font has the glyph "
              + Messages.quote(glyph.text().isEmpty() ? glyph.name() : glyph.text())
              + " of font "
              + Messages.quote(font.name())
              + ", and it is left out");
    }
    return place;
  }
}
