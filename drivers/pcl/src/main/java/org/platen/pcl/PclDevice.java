package org.platen.pcl;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.Paper;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.support.ByteSink;

/**
 * Takes lj4 documents as they are, and any others as the adapter makes them. As with grolj4, each
 * is a print job from reset to reset, and so begins on a sheet of its own.
 */
final class PclDevice implements Device {
  private final Job job;
  private final ByteSink out;
  private @Nullable Engine engine;

  // An lj4 document has the first two, and any other the third.
  private @Nullable Lj4Text text;
  private @Nullable Lj4Shapes shapes;
  private @Nullable AdaptedPages adapted;

  PclDevice(Job job) throws IOException {
    this.job = job;
    out = new ByteSink(job.destination().stream());
  }

  @Override
  public void beginDocument(DeviceDescription device) throws IOException {
    if (Router.isDirect(device)) {
      Engine ready = engine(device.resolution(), lj4Paper(device));
      text = new Lj4Text(job, device, ready);
      shapes = new Lj4Shapes(job, device, ready);
      return;
    }
    if (adapted == null) {
      adapted = new AdaptedPages(job);
    }
    adapted.beginDocument(device);
  }

  private Paper lj4Paper(DeviceDescription device) {
    Paper paper = job.chosenPaper();
    paper = paper != null ? paper : device.paper();
    paper = paper != null ? paper : Objects.requireNonNull(Paper.parse("letter"));
    return job.isLandscape() ? paper.turned() : paper;
  }

  /** The printer, between pages, with this paper. */
  private Engine engine(int resolution, Paper paper) throws IOException {
    Medium medium = Medium.of(paper, job);
    if (engine == null) {
      engine = new Engine(job, out, resolution, medium);
    }
    engine.use(medium);
    return engine;
  }

  private AdaptedPages adapted() {
    return Objects.requireNonNull(adapted);
  }

  @Override
  public void beginPage(int number) {}

  @Override
  public void text(TextRun run) throws IOException {
    if (text != null) {
      text.show(run);
    } else {
      adapted().text(run);
    }
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (text != null && shapes != null) {
      text.interrupt();
      shapes.draw(shape, style);
    } else {
      adapted().draw(shape, style);
    }
  }

  /** In lj4 input, controls are meant for other devices, and grolj4 acts on none. */
  @Override
  public void control(Control control, Place place) {
    if (text == null) {
      adapted().control(control, place);
    } else if (control instanceof Control.Import || control instanceof Control.Picture) {
      job.warn("lj4 input has no pictures, so one is left out; format with -Tps to print it");
    }
  }

  /** Each line begins with an absolute move, so the printer's rounding never adds up. */
  @Override
  public void lineBreak() {
    if (engine != null) {
      engine.printer.forgetPosition();
    }
  }

  @Override
  public void endPage(int length) throws IOException {
    if (text == null) {
      adapted().print(engine(Printer.USUAL_RESOLUTION, adapted().paper()));
    }
    Objects.requireNonNull(engine).printer.eject();
  }

  @Override
  public void endDocument() throws IOException {
    Engine last = engine != null ? engine : engine(Printer.USUAL_RESOLUTION, adapted().paper());
    last.printer.reset();
    engine = null;
    text = null;
    shapes = null;
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
