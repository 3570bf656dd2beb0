package org.platen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Driver;
import org.platen.support.Messages;

/** The drivers that a converter may choose from. */
final class Registry {
  /** The format for input whose device has no driver of its own. */
  private static final String FALLBACK_FORMAT = "pdf";

  private final List<Driver> drivers;

  /** A driver with one of its formats. */
  record Choice(Driver driver, String format) {}

  Registry(List<Driver> drivers) {
    this.drivers = List.copyOf(drivers);
  }

  /** Throws IllegalArgumentException if no driver writes the format. */
  Choice forFormat(String format) {
    List<String> known = new ArrayList<>();
    for (Driver driver : drivers) {
      if (driver.formats().contains(format)) {
        return new Choice(driver, format);
      }
      known.addAll(driver.formats());
    }
    throw new IllegalArgumentException(
        "unknown format " + Messages.quote(format) + "; there are " + String.join(" ", known));
  }

  @Nullable Choice forFile(String name) {
    int dot = name.lastIndexOf('.');
    for (Driver driver : dot < 0 ? List.<Driver>of() : drivers) {
      String format = driver.formatForSuffix(name.substring(dot + 1).toLowerCase(Locale.ROOT));
      if (format != null) {
        return new Choice(driver, format);
      }
    }
    return null;
  }

  Choice forDevice(DeviceDescription device) throws ConversionException {
    Choice fallback = null;
    for (Driver driver : drivers) {
      String format = driver.formatForDevice(device);
      if (format != null) {
        return new Choice(driver, format);
      } else if (drivers.size() == 1 || driver.formats().contains(FALLBACK_FORMAT)) {
        fallback = new Choice(driver, driver.formats().get(0));
      }
    }
    if (fallback == null) {
      throw new ConversionException(
          "no driver suits device '" + device.name() + "'; name a format");
    }
    return fallback;
  }
}
