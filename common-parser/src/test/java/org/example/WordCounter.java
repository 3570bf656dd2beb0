package org.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.platen.device.Device;
import org.platen.device.Driver;
import org.platen.device.Job;
import org.platen.device.Option;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;

/** A driver from outside Platen, which uses only what the modules export. */
public final class WordCounter implements Driver {
  private static final Option LABEL =
      Option.valued("label", "TEXT", "write TEXT before each count");

  @Override
  public List<String> formats() {
    return List.of("count");
  }

  @Override
  public List<Option> options() {
    return List.of(LABEL);
  }

  @Override
  public Device open(Job job) throws IOException {
    OutputStream out = job.destination().stream();
    String label = Objects.requireNonNullElse(job.value(LABEL), "");
    return new Device() {
      private int words;

      @Override
      public void beginPage(int number) {
        words = 0;
      }

      @Override
      public void text(TextRun run) {
        words += words == 0 || run.isAfterSpace() ? 1 : 0;
      }

      @Override
      public void draw(Shape shape, Style style) {}

      @Override
      public void endPage(int length) throws IOException {
        out.write((label + words + "\n").getBytes(StandardCharsets.UTF_8));
      }

      @Override
      public void finish() {}
    };
  }
}
