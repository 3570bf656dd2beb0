package org.platen.svg;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.platen.device.Color;
import org.platen.pages.Area;
import org.platen.pages.PathPen;
import org.platen.pages.Turn;

/** Paints marks with Java 2D. Glyphs are filled as paths, so Java's own fonts are never started. */
final class Painter {
  /** In pixels: a thinner line would fade from sight. */
  private static final double THINNEST = 0.5;

  private final double scale;
  private final IdentityHashMap<Outline, Path2D> paths = new IdentityHashMap<>();

  /** A painter at so many pixels to the point. */
  Painter(double scale) {
    this.scale = scale;
  }

  /** Fills a band, whose first pixel is this far from the corner of the paper. */
  void paint(BufferedImage band, long left, long top, @Nullable Color paper, List<Mark> marks)
      throws IOException {
    Graphics2D g = band.createGraphics();
    try {
      g.setColor(paper == null ? java.awt.Color.WHITE : awt(paper));
      g.fillRect(0, 0, band.getWidth(), band.getHeight());
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      AffineTransform page = new AffineTransform(scale, 0, 0, scale, (double) -left, (double) -top);
      for (Mark mark : marks) {
        if (mark instanceof Mark.Text text) {
          text(g, turned(page, mark.turn()), text);
        } else if (mark instanceof Mark.Figure figure) {
          g.setTransform(page);
          figure(g, figure);
        } else if (mark instanceof Mark.Picture picture) {
          g.setTransform(turned(page, mark.turn()));
          picture(g, picture);
        }
      }
    } finally {
      g.dispose();
    }
  }

  private static java.awt.Color awt(Color color) {
    return new java.awt.Color(color.toRgb().packed());
  }

  private static AffineTransform turned(AffineTransform page, Turn turn) {
    AffineTransform both =
        new AffineTransform(turn.cos(), turn.sin(), -turn.sin(), turn.cos(), turn.dx(), turn.dy());
    both.preConcatenate(page);
    return both;
  }

  private void text(Graphics2D g, AffineTransform base, Mark.Text text) throws IOException {
    g.setColor(awt(text.style().color()));
    AffineTransform place = new AffineTransform();
    double shear = text.lean() * text.up();
    for (int i = 0; i < text.glyphs().length; i++) {
      double x = text.origin(i) / Mark.UNITS;
      place.setTransform(text.across(), 0, shear, -text.up(), x, text.y() / Mark.UNITS);
      place.preConcatenate(base);
      g.setTransform(place);
      g.fill(path(text.glyphs()[i]));
    }
  }

  private Path2D path(Outline glyph) throws IOException {
    Path2D path = paths.get(glyph);
    if (path == null) {
      PathPen pen = new PathPen(new Path2D.Double());
      glyph.trace(pen);
      path = pen.path();
      paths.put(glyph, path);
    }
    return path;
  }

  private void figure(Graphics2D g, Mark.Figure figure) {
    g.setColor(awt(figure.color()));
    if (figure.shape().solid()) {
      g.fill(Strokes.path(figure));
    } else {
      g.setStroke(Strokes.stroke(figure, Math.max(figure.width(), THINNEST / scale)));
      g.draw(Strokes.path(figure));
    }
  }

  private static void picture(Graphics2D g, Mark.Picture picture) {
    if (picture.image() instanceof Images.Pixels image) {
      Area area = picture.area();
      BufferedImage pixels = image.pixels();
      double across = area.width() / pixels.getWidth();
      double down = area.height() / pixels.getHeight();
      g.drawImage(pixels, new AffineTransform(across, 0, 0, down, area.left(), area.top()), null);
    }
  }
}
