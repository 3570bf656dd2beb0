package org.platen.pages;

/** An upright rectangle on a page, in points from the top left corner, with y growing downwards. */
public record Area(double left, double top, double right, double bottom) {
  /** The rectangle with these opposite corners. */
  public static Area between(double x1, double y1, double x2, double y2) {
    return new Area(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  /** The width, in points. */
  public double width() {
    return right - left;
  }

  /** The height, in points. */
  public double height() {
    return bottom - top;
  }

  /** The least rectangle that holds this one and another. */
  public Area union(Area other) {
    return new Area(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
