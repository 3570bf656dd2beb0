package org.platen.reader;

import java.io.IOException;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.FontLibrary;
import org.platen.device.Device;

/** What the reader needs from the conversion that it serves. */
public interface Session {
  /** The device to call. The first document's device may decide which that is. */
  Device device(DeviceDescription input) throws IOException;

  /** The font descriptions. */
  FontLibrary fonts();

  /** Reports a warning at the reader's place. */
  void warn(String message);

  /** Reports an error at the reader's place; reading goes on. */
  void error(String message);
}
