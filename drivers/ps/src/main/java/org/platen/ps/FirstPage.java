package org.platen.ps;

import java.io.IOException;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.support.ForwardingDevice;

/** Passes on one page, which is all that Encapsulated PostScript holds. */
final class FirstPage extends ForwardingDevice {
  private final Job job;
  private int pages;

  FirstPage(Job job, Device next) {
    super(next);
    this.job = job;
  }

  @Override
  public void beginPage(int number) throws IOException {
    if (++pages == 1) {
      next.beginPage(number);
    } else if (pages == 2) {
      job.warn("EPS holds one page; the later ones are left out (--pages chooses another)");
    }
  }

  @Override
  public void text(TextRun run) throws IOException {
    if (pages == 1) {
      next.text(run);
    }
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (pages == 1) {
      next.draw(shape, style);
    }
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    if (pages == 1 || (control instanceof Control.PostScript && control.outlastsPage())) {
      next.control(control, place);
    }
  }

  @Override
  public void endPage(int length) throws IOException {
    if (pages == 1) {
      next.endPage(length);
    }
  }
}
