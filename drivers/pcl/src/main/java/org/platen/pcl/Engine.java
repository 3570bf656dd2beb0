package org.platen.pcl;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.platen.device.Job;
import org.platen.support.ByteSink;

/** All that the printer remembers until its next reset. */
final class Engine {
  final Printer printer;
  final Paint paint;
  final Plotter plotter;
  final FontSelector fonts;

  private final Job job;
  private @Nullable Labels labels;
  private @Nullable Text text;

  Engine(Job job, ByteSink out, int resolution, Medium sheet) throws IOException {
    this.job = job;
    printer = new Printer(job, out, resolution, sheet);
    paint = new Paint(printer, job.has(PclDriver.COLOR));
    plotter = new Plotter(printer, paint);
    fonts = new FontSelector(printer);
  }

  /** Changes the paper, if this is another. Nothing may be on the page yet. */
  void use(Medium sheet) throws IOException {
    if (!sheet.isSame(printer.sheet())) {
      printer.load(sheet);
      plotter.paperChanged();
    }
  }

  Labels labels() {
    if (labels == null) {
      labels = new Labels(printer, paint, plotter);
    }
    return labels;
  }

  /** The setter of adapted text, which knows the fonts that have been downloaded. */
  Text text() {
    if (text == null) {
      text = new Text(job, this);
    }
    return text;
  }
}
