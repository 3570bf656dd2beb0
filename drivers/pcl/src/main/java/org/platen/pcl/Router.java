package org.platen.pcl;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.pages.PageAdapter;
import org.platen.support.ForwardingDevice;
import org.platen.support.PageFilter;

/**
 * Sends a document that was formatted for the printer straight to it, and any other through the
 * page adapter. Pages are selected after the two ways meet, so that they are counted once.
 */
final class Router extends ForwardingDevice {
  private final Job job;
  private final Device direct;
  private @Nullable Device adapted;

  Router(Job job, Device printer) {
    super(new PageFilter(job, printer));
    this.job = job;
    direct = next;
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
      next = direct;
    } else {
      if (adapted == null) {
        adapted = new PageAdapter(job, "ps", direct);
      }
      next = adapted;
    }
    next.beginDocument(device);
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
