package org.platen.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.platen.ConversionException;
import org.platen.Converter;
import org.platen.Diagnostic;

/** Small documents for tests, and their conversion. */
public final class Grout {
  private Grout() {}

  /** What a conversion made and said. */
  public record Result(byte[] bytes, List<Diagnostic> diagnostics, boolean failed) {
    /** The output as UTF-8. */
    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The diagnostics, one to a line. */
    public String messages() {
      return diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
    }
  }

  /**
   * A page for {@code ps} or {@code pdf}. The commands start at line 13, an inch from the corner in
   * 10-point Times; fonts 1 to 4 are TR, TI, TB and S.
   */
  public static String typeset(String device, String commands) {
    return "x T "
        + device
        + "\nx res 72000 1 1\nx init\np1\nx font 1 TR\nx font 2 TI\nx font 3 TB\nx font 4 S\n"
        + "f1\ns10000\nV72000\nH72000\n"
        + commands
        + "\nx trailer\nV792000\nx stop\n";
  }

  /**
   * A page for a terminal or {@code html}. The commands start at line 13, in the first cell; fonts
   * 1 to 4 are R, I, B and BI. The page ends with the last line that they reach.
   */
  public static String terminal(String device, String commands) {
    return "x T "
        + device
        + "\nx res 240 24 40\nx init\np1\nx font 1 R\nx font 2 I\nx font 3 B\nx font 4 BI\n"
        + "f1\ns10\nV40\nH0\n"
        + commands
        + "\nx trailer\nx stop\n";
  }

  /** Converts text. */
  public static Result convert(Converter.Builder builder, String input) {
    return convert(builder, input.getBytes(StandardCharsets.UTF_8));
  }

  /** Converts bytes. */
  public static Result convert(Converter.Builder builder, byte[] input) {
    return convert(builder, new ByteArrayInputStream(input));
  }

  /** Converts a stream. */
  public static Result convert(Converter.Builder builder, InputStream input) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean failed = false;
    try {
      builder.creationTime(1_700_000_000).diagnostics(diagnostics::add).build().convert(input, out);
    } catch (ConversionException e) {
      failed = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Result(out.toByteArray(), diagnostics, failed);
  }
}
