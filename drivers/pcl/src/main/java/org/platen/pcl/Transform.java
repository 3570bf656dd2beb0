package org.platen.pcl;

/**
 * Takes the input's positions to the printer's: a scale, a clockwise turn, and a shift.
 *
 * @param scale the printer's units in one of the input's
 */
record Transform(double scale, double cos, double sin, double shiftX, double shiftY) {
  private static final double NO_TURN = 1e-9;

  /** HP-GL/2 takes numbers up to 2^30, and gets differences of these. */
  private static final int FARTHEST = 1 << 28;

  static Transform scaled(double scale) {
    return new Transform(scale, 1, 0, 0, 0);
  }

  /** This transform, turned about a place of the input. */
  Transform turned(double degrees, double x, double y) {
    double angle = Math.atan2(sin, cos) + Math.toRadians(degrees % 360);
    Transform turn = new Transform(scale, Math.cos(angle), Math.sin(angle), 0, 0);
    return new Transform(scale, turn.cos, turn.sin, x(x, y) - turn.x(x, y), y(x, y) - turn.y(x, y));
  }

  boolean isUpright() {
    return cos > 0 && Math.abs(sin) < NO_TURN;
  }

  double x(double x, double y) {
    return scale * (cos * x - sin * y) + shiftX;
  }

  double y(double x, double y) {
    return scale * (sin * x + cos * y) + shiftY;
  }

  /** The nearest of the printer's positions. */
  static int round(double units) {
    return (int) Math.max(-FARTHEST, Math.min(Math.round(units), FARTHEST));
  }
}
