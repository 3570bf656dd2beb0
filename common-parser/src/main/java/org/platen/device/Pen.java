package org.platen.device;

import java.io.IOException;

/** Receives an outline as lines and cubic Bézier curves. */
public interface Pen {
  /** Starts a contour. */
  void moveTo(double x, double y) throws IOException;

  /** Adds a line. */
  void lineTo(double x, double y) throws IOException;

  /** Adds a curve through two control points. */
  void curveTo(double x1, double y1, double x2, double y2, double x, double y) throws IOException;

  /** Closes the contour. */
  void closePath() throws IOException;
}
