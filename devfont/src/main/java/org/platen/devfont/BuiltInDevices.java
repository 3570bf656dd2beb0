package org.platen.devfont;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Descriptions of devices for a machine without groff. */
final class BuiltInDevices {
  private static final String CELLS = "res 240\nhor 24\nvert 40\nunitwidth 10\ntcommand\n";
  private static final String POINTS = "res 72000\nunitwidth 1000\nsizescale 1000\ntcommand\n";

  private BuiltInDevices() {}

  /** The description of one of groff's devices, or null if the name is none of them. */
  static @Nullable DeviceDescription named(String name) throws IOException {
    String text =
        switch (name) {
          case "ascii", "latin1" -> CELLS + "postpro grotty";
          case "utf8" -> CELLS + "unicode\npostpro grotty";
          case "html", "xhtml" -> CELLS + "unicode\nunscaled_charwidths\npostpro post-grohtml";
          case "ps" -> POINTS + "postpro grops\npapersize /etc/papersize a4";
          case "pdf" -> POINTS + "postpro gropdf\npapersize /etc/papersize a4";
          case "lj4" -> "res 1200\nunitwidth 6350\nsizescale 4\ntcommand\npostpro grolj4";
          case "dvi" -> "res 57816\nunitwidth 131072\nsizescale 100\ntcommand";
          case "lbp" -> "res 300\nunitwidth 800\ntcommand";
          case "X75", "X75-12" -> "res 75\nunitwidth 1000";
          case "X100", "X100-12" -> "res 100\nunitwidth 1000";
          default -> null;
        };
    return text == null ? null : parse(name, text, false);
  }

  /**
   * A description made from the input's own {@code x res}. Its sizes are in thousandths of a point,
   * since Heirloom troff has fractional ones.
   */
  static DeviceDescription classical(String name, int resolution, int horizontal, int vertical)
      throws IOException {
    String units = "res " + resolution + "\nhor " + horizontal + "\nvert " + vertical;
    // Classical troff sets a page of 11 inches unless told otherwise.
    return parse(name, units + "\nunitwidth 1000000\nsizescale 1000\npapersize letter", true);
  }

  /** A description of a terminal that none describes. */
  static DeviceDescription terminal(String name, int resolution, int horizontal, int vertical)
      throws IOException {
    String units = "res " + resolution + "\nhor " + horizontal + "\nvert " + vertical;
    return parse(
        name, units + "\nunitwidth 10\nunscaled_charwidths\nunicode\npostpro grotty", false);
  }

  private static DeviceDescription parse(String name, String text, boolean classical)
      throws IOException {
    return DeviceDescription.parse(name, text.getBytes(StandardCharsets.UTF_8), null, classical);
  }
}
