package org.platen.pcl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.Paper;
import org.platen.device.Control;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.pages.Backgrounds;
import org.platen.pages.Pictures;
import org.platen.pages.Placement;
import org.platen.pages.Sheet;

/**
 * The pages of documents for other devices. Each is held until it ends: only then are its paper and
 * its backgrounds known, and the printer needs those first.
 */
final class AdaptedPages {
  private final Job job;
  private final Sheet sheet;
  private final Pictures pictures;
  private final List<Item> items = new ArrayList<>();
  private @Nullable Document document;
  private Control.LineStyle lineStyle = Shapes.ROUND;

  private record Document(DeviceDescription device, Backgrounds backgrounds) {}

  private sealed interface Item {}

  private record Words(TextRun run) implements Item {}

  private record Drawing(Shape shape, Style style) implements Item {}

  private record Picture(Placement at, Style style) implements Item {}

  private record Change(Control control, Place place) implements Item {}

  AdaptedPages(Job job) {
    this.job = job;
    sheet = new Sheet(job);
    pictures = new Pictures(job);
  }

  void beginDocument(DeviceDescription device) {
    sheet.beginDocument(device);
    document = new Document(device, new Backgrounds(device));
    lineStyle = Shapes.ROUND;
  }

  private Document document() {
    return Objects.requireNonNull(document);
  }

  void text(TextRun run) {
    items.add(new Words(run.copy()));
  }

  void draw(Shape shape, Style style) {
    items.add(new Drawing(shape, style));
  }

  void control(Control control, Place place) {
    if (sheet.control(control) || document().backgrounds().control(control, place)) {
      return;
    }
    Placement at = pictures.place(control, place, document().device());
    if (at != null) {
      items.add(new Picture(at, place.style()));
    } else if (control instanceof Control.PostScript code && code.paints()) {
      job.warn("PCL cannot run the document's own PostScript; what that draws is left out");
    } else {
      items.add(new Change(control, place));
    }
  }

  /** The paper of the page so far. */
  Paper paper() {
    return sheet.paper();
  }

  /** Prints what is held, on paper that has been loaded. */
  void print(Engine engine) throws IOException {
    Canvas canvas = new Canvas(job, engine);
    for (Backgrounds.Box box : document().backgrounds().endPage(paper())) {
      canvas.background(box);
    }
    canvas.setLineStyle(lineStyle);
    for (Item item : items) {
      if (item instanceof Words words) {
        canvas.text(words.run());
      } else if (item instanceof Drawing drawing) {
        canvas.draw(drawing.shape(), drawing.style());
      } else if (item instanceof Change change) {
        canvas.control(change.control(), change.place());
      } else if (item instanceof Picture picture
          && !new Raster(engine, canvas.transform()).print(pictures, picture.at())) {
        pictures.frame(picture.at(), canvas, document().device(), picture.style());
      }
    }
    lineStyle = canvas.lineStyle();
    items.clear();
  }
}
