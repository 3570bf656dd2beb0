package org.platen.device;

import java.io.IOException;
import java.util.List;

/** What a drawing command draws, in absolute basic units. */
public sealed interface Shape {
  /** Whether the shape is filled; otherwise its outline is stroked. */
  default boolean solid() {
    return false;
  }

  /** Gives the outline to a pen, for a device that has no better way with this shape. */
  void trace(Pen pen) throws IOException;

  /** A straight line, from {@code Dl}. Of no length, it is a dot. */
  record Line(int x1, int y1, int x2, int y2) implements Shape {
    @Override
    public void trace(Pen pen) throws IOException {
      pen.moveTo(x1, y1);
      pen.lineTo(x2, y2);
    }
  }

  /**
   * A closed polygon, from {@code Dp} or {@code DP}.
   *
   * @param points x and y of each corner in turn; not to be changed
   */
  record Polygon(int[] points, boolean solid) implements Shape {
    @Override
    public void trace(Pen pen) throws IOException {
      pen.moveTo(points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        pen.lineTo(points[i], points[i + 1]);
      }
      pen.closePath();
    }
  }

  /**
   * A circle with its leftmost point at (x, y), from {@code Dc} or {@code DC}.
   *
   * @param leftward whether the command gave a negative diameter, which changes nothing that shows
   */
  record Circle(int x, int y, int diameter, boolean solid, boolean leftward) implements Shape {
    /** A circle that is drawn from its left. */
    public Circle(int x, int y, int diameter, boolean solid) {
      this(x, y, diameter, solid, false);
    }

    @Override
    public void trace(Pen pen) throws IOException {
      new Ellipse(x, y, diameter, diameter, solid).trace(pen);
    }
  }

  /**
   * An ellipse with its leftmost point at (x, y), from {@code De} or {@code DE}.
   *
   * @param leftward whether the command gave a negative width, which changes nothing that shows
   * @param upward likewise for the height
   */
  record Ellipse(
      int x, int y, int width, int height, boolean solid, boolean leftward, boolean upward)
      implements Shape {
    /** An ellipse that is drawn from its left. */
    public Ellipse(int x, int y, int width, int height, boolean solid) {
      this(x, y, width, height, solid, false, false);
    }

    @Override
    public void trace(Pen pen) throws IOException {
      pen.moveTo(x + (double) width, y);
      Curves.arc(pen, x + width / 2.0, y, width / 2.0, height / 2.0, 0, 2 * Math.PI);
      pen.closePath();
    }
  }

  /**
   * An arc that runs anticlockwise on the page from (x1, y1) to (x2, y2), from {@code Da}. Its
   * centre is as given, and so not always equally far from both ends.
   */
  record Arc(int x1, int y1, int centerX, int centerY, int x2, int y2) implements Shape {
    /** The x and y of the point nearest to the given centre that is equally far from both ends. */
    public double[] trueCenter() {
      double dx = (double) x2 - x1;
      double dy = (double) y2 - y1;
      double chord = dx * dx + dy * dy;
      double along = ((double) centerX - x1) * dx + ((double) centerY - y1) * dy;
      double shift = chord == 0 ? 0 : 0.5 - along / chord;
      return new double[] {centerX + shift * dx, centerY + shift * dy};
    }

    @Override
    public void trace(Pen pen) throws IOException {
      pen.moveTo(x1, y1);
      if (x1 == x2 && y1 == y2) {
        pen.lineTo(x2, y2);
        return;
      }
      double[] center = trueCenter();
      double radius = Math.hypot(x1 - center[0], y1 - center[1]);
      double start = Math.atan2(center[1] - y1, x1 - center[0]);
      double sweep = Math.atan2(center[1] - y2, x2 - center[0]) - start;
      Curves.arc(
          pen,
          center[0],
          center[1],
          radius,
          radius,
          start,
          sweep > 0 ? sweep : sweep + 2 * Math.PI);
    }
  }

  /**
   * A quadratic B-spline that begins and ends at its first and last points, from {@code D~}.
   *
   * @param points x and y of each point in turn; not to be changed
   */
  record Spline(int[] points) implements Shape {
    @Override
    public void trace(Pen pen) throws IOException {
      Curves.spline(pen, points);
    }
  }

  /**
   * A rectangle from the corner (x, y), filled in the style's colour and not its fill colour, from
   * the {@code DR} of the {@code lj4}, {@code lbp} and {@code dvi} devices.
   */
  record Rule(int x, int y, int width, int height) implements Shape {
    @Override
    public boolean solid() {
      return true;
    }

    @Override
    public void trace(Pen pen) throws IOException {
      int[] corners = {x, y, x + width, y, x + width, y + height, x, y + height};
      new Polygon(corners, true).trace(pen);
    }
  }

  /** A command that only some device knows. It has no outline; one that does not know it warns. */
  record Unknown(String command, int x, int y, List<String> arguments) implements Shape {
    @Override
    public void trace(Pen pen) {}

    /** What to tell the user of a device that does not know the command. */
    public String warning() {
      return "unknown drawing command 'D" + command + "' is left out";
    }
  }

  /** The colour of this shape in a style. */
  default Color color(Style style) {
    return solid() && !(this instanceof Rule) ? style.fill() : style.color();
  }
}
