package org.platen.ps;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.pages.PictureFile;
import org.platen.pages.Placement;

/** Writes pictures that are made of pixels. */
final class Images {
  /** A pixel that is less opaque than this, of 255, is cut out; others are mixed with white. */
  private static final int FAINTEST = 32;

  /** Rectangles in the outline of a picture; one that needs more lies on white instead. */
  private static final int MAX_RECTANGLES = 8000;

  private final Tokens out;

  Images(Tokens out) {
    this.out = out;
  }

  void jpeg(Placement at, PictureFile.Jpeg jpeg, byte[] data) throws IOException {
    int columns = jpeg.grid().columns();
    int rows = jpeg.grid().rows();
    begin(at);
    image(columns, rows, jpeg.components(), jpeg.inverted(), "DCTDecode");
    try (OutputStream encoded = new Ascii85(out)) {
      encoded.write(data);
    }
    out.code("restore");
  }

  void pixels(Placement at, BufferedImage image) throws IOException {
    int columns = image.getWidth();
    int rows = image.getHeight();
    int[] row = new int[columns];
    boolean gray = true;
    boolean solid = true;
    for (int y = 0; y < rows; y++) {
      image.getRGB(0, y, columns, 1, row, 0, columns);
      for (int pixel : row) {
        gray &= (pixel & 0xFFFF) == (pixel >> 8 & 0xFFFF);
        solid &= pixel >>> 24 >= FAINTEST;
      }
    }
    begin(at);
    List<Rectangle> outline = solid ? null : outline(image);
    if (outline != null) {
      clip(outline, columns, rows);
    }
    image(columns, rows, gray ? 1 : 3, false, "LZWDecode");
    try (OutputStream encoded = new Lzw(new Ascii85(out))) {
      for (int y = 0; y < rows; y++) {
        image.getRGB(0, y, columns, 1, row, 0, columns);
        for (int pixel : row) {
          for (int shift = gray ? 0 : 16; shift >= 0; shift -= 8) {
            encoded.write(255 - (255 - (pixel >> shift & 0xFF)) * (pixel >>> 24) / 255);
          }
        }
      }
    }
    out.code("restore");
  }

  /** Makes the picture's rectangle the unit square. */
  private void begin(Placement at) throws IOException {
    out.code("save").real(at.x()).real(at.y()).code("translate");
    out.real(at.width()).real(at.height()).code("scale");
  }

  /** Shows the data that follows. Damaged data costs the rest of the picture, not the job. */
  private void image(int columns, int rows, int components, boolean inverted, String filter)
      throws IOException {
    out.code(components == 1 ? "/DeviceGray" : components == 3 ? "/DeviceRGB" : "/DeviceCMYK");
    out.code("setcolorspace{currentfile/ASCII85Decode filter[{1 index");
    out.code("<</ImageType 1/BitsPerComponent 8/Width").integer(columns);
    out.code("/Height").integer(rows).code("/ImageMatrix[").integer(columns).code("0 0");
    out.integer(rows).code("0 0]/Decode[");
    for (int i = 0; i < components; i++) {
      out.code(inverted ? "1 0" : "0 1");
    }
    out.code("]>>dup/DataSource 4 -1 roll").name(filter).code("filter put image}stopped");
    out.line("cleartomark dup status{flushfile}{pop}ifelse}exec");
  }

  /** Rectangles that cover the pixels to be shown, or null if they are too many. */
  private static @Nullable List<Rectangle> outline(BufferedImage image) {
    List<Rectangle> outline = new ArrayList<>();
    Map<Integer, Rectangle> lastAt = new HashMap<>();
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight() && outline.size() <= MAX_RECTANGLES; y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      int start = 0;
      for (int x = 0; x <= row.length; x++) {
        if (x < row.length && row[x] >>> 24 >= FAINTEST) {
          continue;
        }
        Rectangle above = x > start ? lastAt.get(start) : null;
        if (above != null && above.width == x - start && above.y + above.height == y) {
          above.height++;
        } else if (x > start) {
          outline.add(new Rectangle(start, y, x - start, 1));
          lastAt.put(start, outline.get(outline.size() - 1));
        }
        start = x + 1;
      }
    }
    return outline.size() > MAX_RECTANGLES ? null : outline;
  }

  /** LanguageLevel 2 has no masks, so a clipping path does their work. */
  private void clip(List<Rectangle> outline, int columns, int rows) throws IOException {
    out.code("1 dict begin/r{moveto 1 index 0 rlineto 0 exch rlineto neg 0 rlineto closepath}def");
    out.code("matrix currentmatrix 1").integer(columns).code("div 1").integer(rows);
    out.code("div scale newpath");
    for (Rectangle part : outline) {
      out.integer(part.width).integer(part.height).integer(part.x).integer(part.y).code("r");
    }
    out.code("clip newpath setmatrix end");
  }
}
