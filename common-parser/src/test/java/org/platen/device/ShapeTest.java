package org.platen.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeTest {
  /** The end of each segment of the outline, rounded. */
  private static String ends(Shape shape) throws IOException {
    List<String> ends = new ArrayList<>();
    shape.trace(
        new Pen() {
          @Override
          public void moveTo(double x, double y) {
            lineTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            ends.add(Math.round(x) + "," + Math.round(y));
          }

          @Override
          public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
            ends.add("~" + Math.round(x) + "," + Math.round(y));
          }

          @Override
          public void closePath() {
            ends.add("close");
          }
        });
    return String.join(" ", ends);
  }

  @Test
  void arcRunsAnticlockwiseRoundACentreEquallyFarFromItsEnds() throws IOException {
    assertEquals("0,0 ~50,50 ~100,0", ends(new Shape.Arc(0, 0, 40, 0, 100, 0)));
  }

  @Test
  void splinePassesThroughTheMiddleOfEachLeg() throws IOException {
    assertEquals(
        "0,0 50,0 ~100,50 100,100", ends(new Shape.Spline(new int[] {0, 0, 100, 0, 100, 100})));
  }

  @Test
  void ellipseStartsAtTheLeft() throws IOException {
    assertEquals(
        "80,0 ~40,-10 ~0,0 ~40,10 ~80,0 close", ends(new Shape.Ellipse(0, 0, 80, 20, false)));
  }

  @Test
  void inksAreTheComplementOfLight() {
    assertEquals(0xFF0000, new Color.Cmy(0, Color.FULL, Color.FULL).toRgb().packed());
    assertEquals(0x007F7F, new Color.Cmyk(Color.FULL, 0, 0, 32768).toRgb().packed());
    assertEquals(new Color.Gray(19595), new Color.Rgb(Color.FULL, 0, 0).toGray());
  }
}
