package org.platen.pdf;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.DeviceDescription;
import org.platen.devfont.internal.Unicode;
import org.platen.device.Control;
import org.platen.device.Device;
import org.platen.device.Job;
import org.platen.device.Place;
import org.platen.device.Shape;
import org.platen.device.Style;
import org.platen.device.TextRun;
import org.platen.pages.Backgrounds;
import org.platen.pages.HotSpots;
import org.platen.pages.Sheet;
import org.platen.support.Messages;

/** Hands what is on each page to the part of the file that it belongs in. */
final class PdfDevice implements Device {
  /** Each step of a slide repeats those before it, so their number must have a bound. */
  private static final int MOST_STEPS = 200;

  private final Job job;
  private final Settings settings;
  private final PdfFile file;
  private final Sheet sheet;
  private final PageTree tree;
  private final Resources resources;
  private final Fonts fonts;
  private final Canvas canvas;
  private final Destinations destinations;
  private final Annotations annotations;
  private final Outline outline;
  private final Catalog catalog;
  private final Pages pages;
  private @Nullable Figures figures;
  private @Nullable Document document;

  /** Whether this is a part that shows once, in a file that is not a presentation. */
  private boolean hidden;

  private record Document(DeviceDescription device, HotSpots hotSpots, Backgrounds backgrounds) {}

  PdfDevice(Job job, Settings settings) throws IOException {
    this.job = job;
    this.settings = settings;
    file = new PdfFile(job.destination().stream(), settings);
    sheet = new Sheet(job);
    tree = new PageTree(file);
    resources = new Resources(file);
    fonts = new Fonts(job, settings, file, resources);
    canvas = new Canvas(fonts, settings);
    destinations = new Destinations(tree);
    Actions actions = new Actions(job, settings, destinations);
    annotations = new Annotations(job, settings, file, actions);
    outline = new Outline(file, tree, destinations, actions);
    catalog = new Catalog(file, settings, destinations, job.creationTime());
    pages = new Pages(file, tree, resources, canvas, annotations);
  }

  private Document document() {
    if (document == null) {
      throw new IllegalStateException("no document has begun");
    }
    return document;
  }

  @Override
  public void beginDocument(DeviceDescription device) {
    document = new Document(device, new HotSpots(device), new Backgrounds(device));
    sheet.beginDocument(device);
    tree.beginDocument();
    destinations.beginDocument(!isForPostScript(device));
    canvas.resetLineStyle();
  }

  private static boolean isForPostScript(DeviceDescription device) {
    return device.name().equals("ps");
  }

  @Override
  public void beginPage(int number) throws IOException {
    hidden = false;
    pages.begin();
    if (isForPostScript(document().device())) {
      // Each PostScript page starts afresh, while gropdf keeps caps and joins.
      canvas.resetLineStyle();
    }
    if (settings.debug) {
      canvas.comment("page " + number);
    }
  }

  @Override
  public void text(TextRun run) throws IOException {
    if (!hidden) {
      document().hotSpots().text(run);
      canvas.text(run);
    }
  }

  @Override
  public void draw(Shape shape, Style style) throws IOException {
    if (!hidden) {
      canvas.draw(shape, style, style.lineWidth(document().device(), Style.DEFAULT_LINE_WIDTH));
    }
  }

  @Override
  public void control(Control control, Place place) throws IOException {
    Document now = document();
    if (settings.debug && !place.source().isEmpty()) {
      canvas.comment("x X " + Messages.printable(Unicode.decode(place.source())));
    }
    if (control instanceof Control.Link || now.hotSpots().current() == null) {
      // A finished hot spot takes far less room once it is spelt, and a page may have many.
      annotations.links(now.hotSpots().take());
    }
    if (!now.hotSpots().control(control, place)
        && !now.backgrounds().control(control, place)
        && !sheet.control(control)
        && !present(control)
        && !navigate(control, now.device().points(place.y()))) {
      paint(control, place, now.device());
    }
  }

  /** Acts on a control of presentations, and tells whether it was one. */
  private boolean present(Control control) throws IOException {
    if (control instanceof Control.Transition transition) {
      if (settings.slides && !pages.transition(transition)) {
        job.warn("PDF has no such transition as " + transition.settings() + "; it is left out");
      }
    } else if (control != Control.Mark.PAUSE
        && control != Control.Mark.ONCE_BEGIN
        && control != Control.Mark.ONCE_END) {
      return false;
    } else if (!settings.slides) {
      hidden = control == Control.Mark.PAUSE ? hidden : control == Control.Mark.ONCE_BEGIN;
    } else if (pages.steps() == MOST_STEPS) {
      job.warn("a slide has more than " + MOST_STEPS + " pauses; the rest are left out");
    } else {
      annotations.links(document().hotSpots().take());
      boolean stays = control != Control.Mark.ONCE_END;
      pages.pause(sheet.paper(), document().backgrounds().pause(sheet.paper()), stays);
    }
    if (settings.slides) {
      catalog.present();
    }
    return true;
  }

  /** Acts on a control that adds to the document's structure, and tells whether it was one. */
  private boolean navigate(Control control, double y) throws IOException {
    if (control instanceof Control.Anchor anchor) {
      destinations.define(anchor, y);
    } else if (control instanceof Control.Bookmark bookmark) {
      outline.add(bookmark, y);
    } else if (control instanceof Control.Annotation annotation) {
      annotations.add(annotation);
    } else if (control instanceof Control.DocumentInfo info) {
      catalog.inform(info);
    } else if (control instanceof Control.OpeningView view) {
      catalog.open(view);
    } else if (control instanceof Control.PageName name) {
      tree.name(name.name());
    } else if (control instanceof Control.PageLabel label) {
      tree.label(label);
    } else if (control instanceof Control.SwitchToPage where) {
      if (!tree.switchTo(where)) {
        job.warn("no page is named " + Messages.quote(where.name()) + "; the order stays");
      }
    } else {
      return false;
    }
    return true;
  }

  private void paint(Control control, Place place, DeviceDescription device) throws IOException {
    if (control instanceof Control.LineStyle style) {
      canvas.lineStyle(style);
    } else if (control instanceof Control.Rotation rotation) {
      canvas.rotate(device.points(place.x()), device.points(place.y()), rotation.degrees());
    } else if (control == Control.Mark.RESTORE) {
      canvas.restore();
    } else if (control instanceof Control.PostScript code && code.paints()) {
      job.warn("raw PostScript cannot be drawn in a PDF; it is left out");
    } else if (!hidden
        && (control instanceof Control.Picture || control instanceof Control.Import)) {
      if (figures == null) {
        figures = new Figures(job, settings, file, resources, canvas);
      }
      figures.show(control, place, device, this);
    }
  }

  @Override
  public void endPage(int length) throws IOException {
    if (settings.archival) {
      Archival.check(sheet.paper());
    }
    annotations.links(document().hotSpots().endPage());
    pages.end(sheet.paper(), document().backgrounds().endPage(sheet.paper()));
  }

  @Override
  public void finish() throws IOException {
    if (tree.count() == 0) {
      // Readers refuse a file that has no page.
      pages.begin();
      pages.end(sheet.paper(), List.of());
    }
    fonts.write();
    resources.write();
    catalog.finish(tree.write() + outline.write() + destinations.write(file), tree.count());
    if (settings.strict && job.warningCount() > 0) {
      job.error("there were warnings, and -W makes them fatal");
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
