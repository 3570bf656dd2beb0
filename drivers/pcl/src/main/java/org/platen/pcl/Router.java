package org.platen.pcl;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.pages.PageAdapter;
import org.platen.support.PageFilter;

/**
 * Sends a document that was formatted for the printer straight to it, and any other through the
 * page adapter. Pages are selected after the two ways meet, so that they are counted once.
 */
final class Router implements Device {
  private final Job job;
  private final Device direct;
  private @Nullable Device adapted;
  private Device current;

  Router(Job job, Device printer) {
    this.job = job;
    direct = current = new PageFilter(job, printer);
  }

  /** Whether the device's fonts are described in the printer's terms, and in units that it has. */
  static boolean isDirect(DeviceDescription device) {
    return PclDriver.isLaserJet(device)
        && device.kind() == DeviceDescription.Kind.TYPESETTER
        && device.file() != null
        && Printer.hasResolution(device.resolution());
  }

  @Override
  public void beginDocument(DeviceDescription device) throws IOException {
    if (isDirect(device)) {
      current = direct;
    } else {
      if (adapted == null) {
        adapted = new PageAdapter(job, "ps", direct);
      }
      current = adapted;
    }
    current.beginDocument(device);
  }

  @Override
  public void beginPage(int number) throws IOException {
    current.beginPage(number);
  }

  @Override
  public void text(TextRun run) throws IOException {
    current.text(run);
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    current.draw(shape, style);
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    current.control(control, place);
  }

  @Override
  public void lineBreak() throws IOException {
    current.lineBreak();
  }

  @Override
  public void endPage(int length) throws IOException {
    current.endPage(length);
  }

  @Override
  public void endDocument() throws IOException {
    current.endDocument();
  }

  @Override
  public void finish() throws IOException {
    (adapted != null ? adapted : direct).finish();
  }

  @Override
  public void close() throws IOException {
    (adapted != null ? adapted : direct).close();
  }

  @Override
  public boolean selectsPages() {
    return true;
  }
}
