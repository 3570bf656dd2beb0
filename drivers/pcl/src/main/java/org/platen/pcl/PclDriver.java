package org.platen.pcl;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Device;
import org.platen.device.Driver;
import org.platen.device.Job;
import org.platen.device.Option;

/** Writes PCL 5 for the LaserJet 4 and the printers that understand its language. */
public final class PclDriver implements Driver {
  static final Option COPIES =
      Option.valued("copies", "N", "print N copies of each page").within(1, 32767).letter('c');
  static final Option DUPLEX =
      Option.valued(
              "duplex", "EDGE", "print on both sides, bound on the long (1) or short (2) edge")
          .oneOf("long", "short", "1", "2")
          .optionalValue()
          .letter('d');
  static final Option LINE_WIDTH =
      Option.valued("line-width", "N", "draw lines N thousandths of an em thick (default 40)")
          .within(0, Integer.MAX_VALUE)
          .letter('w');
  static final Option COLOR = Option.flag("color", "write PCL 5c colour, not shades of grey");

  /** For the service loader. */
  public PclDriver() {}

  @Override
  public List<String> formats() {
    return List.of("pcl");
  }

  @Override
  public @Nullable String formatForDevice(DeviceDescription device) {
    return isLaserJet(device) ? "pcl" : null;
  }

  static boolean isLaserJet(DeviceDescription device) {
    String postprocessor = device.directive("postpro");
    return device.name().equals("lj4")
        || (postprocessor != null && postprocessor.endsWith("grolj4"));
  }

  @Override
  public List<Option> options() {
    return List.of(COPIES, DUPLEX, LINE_WIDTH, COLOR);
  }

  @Override
  public Device open(Job job) throws IOException {
    return new Router(job, new PclDevice(job));
  }
}
