package org.platen.pages;

import org.jspecify.annotations.Nullable;

/**
 * The rotations in force, as one map of points from the top left corner of the page: a turn by an
 * angle with this cosine and sine, then a shift.
 *
 * @param outer what was in force before the last rotation
 */
public record Turn(double cos, double sin, double dx, double dy, @Nullable Turn outer) {
  /** No rotation. */
  public static final Turn NONE = new Turn(1, 0, 0, 0, null);

  /** This, with a further clockwise rotation about a point. */
  public Turn about(double x, double y, double degrees) {
    double c = Math.cos(Math.toRadians(degrees));
    double s = Math.sin(Math.toRadians(degrees));
    double shiftX = x - c * x + s * y;
    double shiftY = y - s * x - c * y;
    return new Turn(
        cos * c - sin * s, sin * c + cos * s, x(shiftX, shiftY), y(shiftX, shiftY), this);
  }

  /** This, without its last rotation. */
  public Turn restored() {
    return outer == null ? this : outer;
  }

  /** The least upright rectangle that holds the turned one. */
  public Area bounds(Area area) {
    return outer == null
        ? area
        : diagonal(area.left(), area.top(), area.right(), area.bottom())
            .union(diagonal(area.left(), area.bottom(), area.right(), area.top()));
  }

  private Area diagonal(double x1, double y1, double x2, double y2) {
    return Area.between(x(x1, y1), y(x1, y1), x(x2, y2), y(x2, y2));
  }

  /** The x on the paper of a point. */
  public double x(double x, double y) {
    return cos * x - sin * y + dx;
  }

  /** The y on the paper of a point. */
  public double y(double x, double y) {
    return sin * x + cos * y + dy;
  }
}
