package org.platen.pcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.platen.Converter;
import org.platen.testing.Grout;

/** Conversions to PCL for tests. */
final class Jobs {
  private Jobs() {}

  /** A converter for A4 that knows nothing of this machine's fonts. */
  static Converter.Builder bare() {
    return Converter.builder(List.of(new PclDriver())).format("pcl").systemFonts(false).paper("a4");
  }

  /** The same, with a small lj4 device whose glyphs are all 6 points wide at 10 points. */
  static Converter.Builder laserJet(Path folder) throws IOException {
    Path device = Files.createDirectories(folder.resolve("devlj4"));
    Files.writeString(
        device.resolve("DESC"), "res 1200\nunitwidth 40\nsizescale 4\ntcommand\npostpro grolj4\n");
    String glyphs =
        """
        charset
        a 100 0 161121
        b 100 0 161122
        c 100 0 161123
        E 100 0 161093
        fi 100 0 60077
        u2190 100 0 87323
        u2640 100 0 87308
        """;
    Files.writeString(
        device.resolve("TR"), "pcltypeface 4101 # CG Times\npclproportional 1\n" + glyphs);
    Files.writeString(device.resolve("CB"), "pcltypeface 4099\npclweight 3\n" + glyphs);
    return bare().fontFolder(folder.toFile());
  }

  /** A page for lj4, an inch from the corner in 10-point type; font 1 is TR, and font 2 is CB. */
  static String lj4(String commands) {
    return "x T lj4\nx res 1200 1 1\nx init\np1\nx font 1 TR\nx font 2 CB\nf1\ns40\nV1200\nH1200\n"
        + commands
        + "\nx trailer\nV13200\nx stop\n";
  }

  static String ps(String commands) {
    return Grout.typeset("ps", commands);
  }

  /** Converts a document of which nothing is to be said. */
  static Printout print(Converter.Builder builder, String input) {
    Grout.Result result = Grout.convert(builder, input);
    assertEquals("", result.messages());
    assertFalse(result.failed());
    return new Printout(result.bytes());
  }
}
