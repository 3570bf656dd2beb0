package org.platen.device;

import java.io.IOException;

/** Turns arcs and splines into cubic Béziers. */
final class Curves {
  private Curves() {}

  /** Continues a contour along an ellipse. Angles are in radians, anticlockwise on the page. */
  static void arc(Pen pen, double x, double y, double rx, double ry, double start, double sweep)
      throws IOException {
    // A curve stays within 0.03% of the radius for up to a quarter turn.
    int pieces = Math.max(1, (int) Math.ceil(sweep / (Math.PI / 2) - 1e-9));
    double step = sweep / pieces;
    double handle = 4.0 / 3 * Math.tan(step / 4);
    for (int i = 0; i < pieces; i++) {
      double cos0 = Math.cos(start + i * step);
      double sin0 = Math.sin(start + i * step);
      double cos1 = Math.cos(start + (i + 1) * step);
      double sin1 = Math.sin(start + (i + 1) * step);
      pen.curveTo(
          x + rx * (cos0 - handle * sin0),
          y - ry * (sin0 + handle * cos0),
          x + rx * (cos1 + handle * sin1),
          y - ry * (sin1 - handle * cos1),
          x + rx * cos1,
          y - ry * sin1);
    }
  }

  /** A line to the middle of the first leg, a parabola round each corner, a line to the end. */
  static void spline(Pen pen, int[] p) throws IOException {
    int last = p.length - 2;
    pen.moveTo(p[0], p[1]);
    if (last > 2) {
      pen.lineTo(between(p[0], p[2], 0.5), between(p[1], p[3], 0.5));
    }
    for (int i = 2; i < last; i += 2) {
      pen.curveTo(
          between(p[i], p[i - 2], 1.0 / 6),
          between(p[i + 1], p[i - 1], 1.0 / 6),
          between(p[i], p[i + 2], 1.0 / 6),
          between(p[i + 1], p[i + 3], 1.0 / 6),
          between(p[i], p[i + 2], 0.5),
          between(p[i + 1], p[i + 3], 0.5));
    }
    pen.lineTo(p[last], p[last + 1]);
  }

  private static double between(double from, double to, double part) {
    return from + (to - from) * part;
  }
}
