package org.platen.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the outside programs that tests use, such as groff, gs and qpdf. */
public final class Tools {
  private static final int TIMEOUT_SECONDS = 300;

  private Tools() {}

  /** What a program did. */
  public record Outcome(int status, byte[] out, String err) {
    /** Standard output as UTF-8. */
    public String text() {
      return new String(out, StandardCharsets.UTF_8);
    }
  }

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("platen.root"));
  }

  /** A file in samples/. */
  public static Path sample(String name) {
    return root().resolve("samples").resolve(name);
  }

  /** Skips the test if a program, or a file named by its path, is missing; in CI, fails it. */
  public static void require(String... needs) {
    for (String need : needs) {
      boolean present =
          need.startsWith("/")
              ? new File(need).exists()
              : Stream.of(System.getenv("PATH").split(":"))
                  .anyMatch(folder -> new File(folder, need).canExecute());
      if (!present && "true".equals(System.getenv("CI"))) {
        fail(need + " is not installed");
      }
      Assumptions.assumeTrue(present, need + " is not installed");
    }
  }

  /** Runs a program, which must succeed, and returns its output. */
  public static byte[] output(byte[] input, String... command) throws IOException {
    Outcome outcome = run(input, command);
    assertEquals(0, outcome.status(), () -> command[0] + ": " + outcome.err());
    return outcome.out();
  }

  /** Runs a program. */
  public static Outcome run(byte[] input, String... command) throws IOException {
    return run(new ProcessBuilder(command), input);
  }

  /** Runs a program with the builder's folder and environment. */
  public static Outcome run(ProcessBuilder builder, byte[] input) throws IOException {
    require(builder.command().get(0));
    Path in = Files.write(Files.createTempFile("platen-test", ".in"), input);
    Path out = Files.createTempFile("platen-test", ".out");
    Path err = Files.createTempFile("platen-test", ".err");
    try {
      builder.environment().putIfAbsent("LC_ALL", "C.UTF-8");
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        fail(builder.command() + " did not end");
      }
      String said = new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
      return new Outcome(process.exitValue(), Files.readAllBytes(out), said);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      for (Path file : List.of(in, out, err)) {
        Files.delete(file);
      }
    }
  }

  /** What the installed groff makes of roff source: {@code groff -Z} with these options. */
  public static byte[] format(String source, String... options) throws IOException {
    String[] command =
        Stream.concat(Stream.of("groff", "-Z", "-k"), Stream.of(options)).toArray(String[]::new);
    return output(source.getBytes(StandardCharsets.UTF_8), command);
  }
}
