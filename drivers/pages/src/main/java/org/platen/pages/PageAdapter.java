package org.platen.pages;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.Font;
import org.platen.devfont.Glyph;
import org.platen.devfont.Paper;
import org.platen.device.Color;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.support.ForwardingDevice;
import org.platen.support.PageFilter;

/**
 * Makes any input look like input for groff's {@code ps} and {@code pdf} devices, so that a driver
 * of pages need know no other. The device behind it can count on this:
 *
 * <ul>
 *   <li>Every document's device is of kind {@code POSTSCRIPT}, with 72,000 units to the inch and
 *       1,000 scaled points to the point. Font metrics are in thousandths of an em.
 *   <li>Every glyph is {@linkplain Glyph#isDescribed described} by its run's font, whose {@link
 *       Font#internalName} is a PostScript name. {@link TextRun#width} is the glyph's advance in
 *       that font, and each glyph stands at its own {@link TextRun#x}.
 *   <li>Unwanted pages and unknown shapes are left out already.
 *   <li>Where the input's device has other paper than the one that stands in for it, and the user
 *       chose none, the first page begins with a {@link Control.PaperSize}.
 * </ul>
 */
public final class PageAdapter extends ForwardingDevice {
  /** Basic units in a point, and scaled points in a point. */
  static final int UNITS = 1000;

  private final Job job;
  private final String deviceName;
  private @Nullable Substitutes substitutes;

  /** Where the current document goes; it passes what it makes to {@link #next}. */
  private Device route;

  private @Nullable Paper ownPaper;

  /**
   * An adapter before a device. One that {@linkplain Device#selectsPages selects} gets every page.
   *
   * @param deviceName {@code ps} or {@code pdf}: whose fonts stand in for those of other devices
   */
  public PageAdapter(Job job, String deviceName, Device next) {
    super(next.selectsPages() ? next : new PageFilter(job, next));
    this.job = job;
    this.deviceName = deviceName;
    route = this.next;
  }

  /** Whether input for this device is in the units and fonts that the driver wants. */
  static boolean isNative(DeviceDescription device) {
    return device.kind() == DeviceDescription.Kind.POSTSCRIPT
        && device.resolution() == 72 * UNITS
        && device.sizeScale() == UNITS
        && device.unitWidth() == UNITS;
  }

  @Override
  public void beginDocument(DeviceDescription device) throws IOException {
    if (substitutes == null) {
      substitutes = new Substitutes(job, deviceName);
    }
    DeviceDescription target = isNative(device) ? device : substitutes.device();
    ownPaper = null;
    if (device.hasCells()) {
      Paper paper = job.paper(target);
      route =
          new Sheets(job, device, job.isLandscape() ? paper.turned() : paper, substitutes, next);
    } else {
      route = new Rescaler(device, substitutes, next);
      if (!isNative(device) && job.chosenPaper() == null) {
        ownPaper = device.paper();
      }
    }
    next.beginDocument(target);
  }

  @Override
  public void beginPage(int number) throws IOException {
    route.beginPage(number);
    if (ownPaper != null) {
      Color ink = Color.Default.COLOR;
      Style plain = new Style(10 * UNITS, 10 * UNITS, 0, false, ink, ink, Style.PROPORTIONAL);
      next.control(new Control.PaperSize(ownPaper), new Place(0, 0, plain, ""));
      ownPaper = null;
    }
  }

  @Override
  public void text(TextRun run) throws IOException {
    route.text(UprightGreek.of(run, job));
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (shape instanceof Shape.Unknown unknown) {
      job.warn(unknown.warning());
    } else {
      route.draw(shape, style);
    }
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    route.control(control, place);
  }

  @Override
  public void lineBreak() throws IOException {
    route.lineBreak();
  }

  @Override
  public void endPage(int length) throws IOException {
    route.endPage(length);
  }
}
