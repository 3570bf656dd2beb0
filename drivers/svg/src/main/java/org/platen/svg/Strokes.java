package org.platen.svg;

import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.platen.device.Pen;
import org.platen.pages.Area;

/** Figures as Java 2D knows them. A plain page of SVG never loads this. */
final class Strokes implements Pen {
  final Path2D.Double path = new Path2D.Double();

  /** The figure's path on the paper, in points. */
  static Path2D path(Mark.Figure figure) {
    Strokes pen = new Strokes();
    try {
      figure.shape().trace(new TurnedPen(figure.turn(), pen));
    } catch (IOException e) {
      throw new UncheckedIOException(e); // This pen writes nowhere.
    }
    return pen.path;
  }

  /** Java numbers caps and joins as PostScript does. */
  static BasicStroke stroke(Mark.Figure figure, double width) {
    return new BasicStroke((float) width, figure.cap(), figure.join(), Mark.Figure.MITER_LIMIT);
  }

  /** The bounds of a line with square ends or pointed corners, or null if it leaves no ink. */
  static @Nullable Area ink(Mark.Figure figure) {
    Rectangle2D box = stroke(figure, figure.width()).createStrokedShape(path(figure)).getBounds2D();
    return box.isEmpty()
        ? null
        : new Area(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  @Override
  public void moveTo(double x, double y) {
    path.moveTo(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    path.lineTo(x, y);
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void closePath() {
    path.closePath();
  }
}
