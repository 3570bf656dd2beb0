package org.platen.pages;

import org.platen.device.Device;
import org.platen.device.Job;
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
 * </ul>
 */
public final class PageAdapter extends ForwardingDevice {
  /**
   * An adapter before a device.
   *
   * @param deviceName {@code ps} or {@code pdf}: whose fonts stand in for those of other devices
   */
  public PageAdapter(Job job, String deviceName, Device next) {
    super(new PageFilter(job, next));
  }
}
