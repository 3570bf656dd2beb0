package org.platen.tty;

import java.io.IOException;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;

/** Gives each document to the device for its kind, and both the same screen. */
final class TtyDevice implements Device {
  private final Job job;
  private final Screen screen;
  private Device current;

  TtyDevice(Job job) throws IOException {
    this.job = job;
    screen = new Screen(job);
    current = this;
  }

  @Override
  public void beginDocument(DeviceDescription device) {
    screen.beginDocument(new Encoding(job, device));
    current =
        device.hasCells() ? new CellDevice(job, screen, device) : new Reflow(job, screen, device);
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
  public void recolor(int x, int y, Style style) throws IOException {
    current.recolor(x, y, style);
  }

  @Override
  public void endPage(int length) throws IOException {
    current.endPage(length);
  }

  @Override
  public void endDocument() throws IOException {
    screen.endDocument();
  }

  @Override
  public void finish() throws IOException {
    screen.flush();
  }
}
