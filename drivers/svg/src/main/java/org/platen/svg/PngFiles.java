package org.platen.svg;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.ConversionException;
import org.platen.device.Color;
import org.platen.device.Job;
import org.platen.pages.Area;
import org.platen.support.ByteSink;
import org.platen.support.Limits;

/** Paints each page in bands, so that memory does not grow with the resolution, and writes it. */
final class PngFiles implements Pages.Sink {
  /** A4 at 1,200 dpi has 139 million. */
  private static final long MOST_PIXELS = 250_000_000;

  private static final int LONGEST_SIDE = 1_000_000;
  private static final int BAND_PIXELS = 4 << 20;

  private final Job job;
  private final int dpi;
  private final double scale;
  private @Nullable Painter painter;
  private @Nullable BufferedImage band;

  PngFiles(Job job, int dpi) {
    this.job = job;
    this.dpi = dpi;
    scale = dpi / 72.0;
  }

  @Override
  public void accept(Page whole) throws IOException {
    Page page = job.has(SvgDriver.CROP) ? whole.cropped() : whole;
    Area view = page.view();
    // A cropped page keeps the pixel grid of the whole one.
    long left = (long) Math.floor(view.left() * scale);
    long top = (long) Math.floor(view.top() * scale);
    long width = Math.max(1, edge(view.right(), page) - left);
    long height = Math.max(1, edge(view.bottom(), page) - top);
    String size = "a page of " + width + " by " + height + " pixels";
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw Limits.exceeded(size, LONGEST_SIDE, "to a side; lower --dpi");
    } else if (width * height > MOST_PIXELS) {
      throw Limits.exceeded(size, MOST_PIXELS, "pixels; lower --dpi");
    }
    PngEncoder.Channels channels =
        isGray(page) ? PngEncoder.Channels.GRAY : PngEncoder.Channels.COLOR;
    try (OutputStream file = job.destination().page(page.ordinal());
        PngEncoder png =
            new PngEncoder(new ByteSink(file), (int) width, (int) height, channels, dpi)) {
      paint(page, left, top, (int) width, (int) height, png);
      png.finish();
    } catch (LinkageError | AWTError e) {
      throw new ConversionException(
          "PNG needs Java's graphics library, which cannot start: " + e.getMessage());
    }
  }

  private long edge(double points, Page page) {
    return page.isWhole() ? Math.round(points * scale) : (long) Math.ceil(points * scale);
  }

  private void paint(Page page, long left, long top, int width, int height, PngEncoder png)
      throws IOException {
    int rows = Math.min(height, BAND_PIXELS / width);
    if (band == null || band.getWidth() != width || band.getHeight() != rows) {
      band = new BufferedImage(width, rows, BufferedImage.TYPE_INT_RGB);
    }
    if (painter == null) {
      painter = new Painter(scale);
    }
    int[] pixels = ((DataBufferInt) band.getRaster().getDataBuffer()).getData();
    List<@Nullable Area> inks = new ArrayList<>();
    for (Mark mark : page.marks()) {
      inks.add(mark.ink());
    }
    for (int y = 0; y < height; y += rows) {
      List<Mark> seen = new ArrayList<>();
      for (int i = 0; i < inks.size(); i++) {
        Area ink = inks.get(i);
        // A thin line is widened, by less than a pixel.
        if (ink != null
            && ink.bottom() * scale + 1 > top + y
            && ink.top() * scale - 1 < top + y + rows
            && ink.right() * scale + 1 > left
            && ink.left() * scale - 1 < left + width) {
          seen.add(page.marks().get(i));
        }
      }
      painter.paint(band, left, top + y, page.paper(), seen);
      for (int row = 0; row < Math.min(rows, height - y); row++) {
        png.row(pixels, row * width);
      }
    }
  }

  private static boolean isGray(Page page) {
    for (Mark mark : page.marks()) {
      if (mark instanceof Mark.Picture
          || (mark instanceof Mark.Text text && !isGray(text.style().color()))
          || (mark instanceof Mark.Figure figure && !isGray(figure.color()))) {
        return false;
      }
    }
    return isGray(page.paper());
  }

  private static boolean isGray(@Nullable Color color) {
    int packed = color == null ? 0 : color.toRgb().packed();
    return packed == (packed & 0xFF) * 0x010101;
  }
}
