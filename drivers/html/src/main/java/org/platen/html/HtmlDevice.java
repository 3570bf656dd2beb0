package org.platen.html;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;

/** Hands each document to the device for its kind of input. All of them write one {@link Page}. */
final class HtmlDevice implements Device {
  private final Job job;
  private final Page page;
  private @Nullable TypesetPages typeset;
  private @Nullable Device current;
  private int ordinal;
  private boolean anyWanted;
  private boolean passesAll;
  private boolean passing;

  HtmlDevice(Job job) {
    this.job = job;
    page = new Page(job);
  }

  private Device current() {
    return Objects.requireNonNull(current);
  }

  @Override
  public void beginDocument(DeviceDescription device) throws IOException {
    passesAll = !device.hasCells() && device.kind() != DeviceDescription.Kind.HTML;
    if (passesAll) {
      typeset = typeset != null ? typeset : new TypesetPages(job, page);
      current = typeset.beginDocument(device, ordinal);
    } else if (device.kind() == DeviceDescription.Kind.HTML) {
      current = new LineReader(job, device, page);
    } else {
      current = new TerminalText(job, device, page);
    }
  }

  /** The device for typeset pages chooses among them itself, so it must see them all. */
  @Override
  public boolean selectsPages() {
    return true;
  }

  @Override
  public void beginPage(int number) throws IOException {
    boolean wanted = job.wantsPage(++ordinal);
    anyWanted |= wanted;
    passing = wanted || passesAll;
    if (passing) {
      current().beginPage(number);
    }
  }

  @Override
  public void text(TextRun run) throws IOException {
    if (passing) {
      current().text(run);
    }
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (passing) {
      current().draw(shape, style);
    }
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    if (control instanceof Control.DocumentInfo info) {
      page.head().offerTitle(info.entries().getOrDefault("Title", ""));
    }
    if (passing) {
      current().control(control, place);
    }
  }

  @Override
  public void lineBreak() throws IOException {
    if (passing) {
      current().lineBreak();
    }
  }

  @Override
  public void endPage(int length) throws IOException {
    if (passing) {
      current().endPage(length);
    }
  }

  @Override
  public void endDocument() throws IOException {
    current().endDocument();
    if (passesAll && typeset != null) {
      typeset.endDocument(ordinal);
    }
  }

  @Override
  public void finish() throws IOException {
    if (typeset != null) {
      typeset.device().finish();
    } else if (ordinal > 0 && !anyWanted) {
      job.warn("no page is selected: the last is page " + ordinal);
    }
    new PageWriter(job, page).write();
  }

  @Override
  public void close() throws IOException {
    try {
      if (typeset != null) {
        typeset.device().close();
      }
    } finally {
      page.body().close();
    }
  }
}
