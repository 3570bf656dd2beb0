package org.platen.device;

import org.platen.devfont.DeviceDescription;

/**
 * How things are drawn. The reader passes the same instance until something changes, so {@code ==}
 * is a quick test for "nothing has".
 *
 * @param size the type size, in scaled points
 * @param height the height of glyphs, in scaled points; equal to {@code size} unless stretched
 * @param slant how far glyphs lean to the right, in degrees
 * @param mirrored whether each glyph is flipped from left to right within its own width
 * @param color of glyphs, lines and outlines
 * @param fill of solid shapes; on a terminal, of the background
 * @param thickness of lines, in basic units; 0 is the thinnest, and less means {@link
 *     #PROPORTIONAL}
 */
public record Style(
    int size, int height, int slant, boolean mirrored, Color color, Color fill, int thickness) {
  /** The thickness of lines that grow with the type size. */
  public static final int PROPORTIONAL = -1;

  /** The usual width of proportional lines, in thousandths of an em. */
  public static final int DEFAULT_LINE_WIDTH = 40;

  /**
   * The width of lines, in basic units.
   *
   * @param thousandths of an em, for proportional lines
   */
  public double lineWidth(DeviceDescription device, int thousandths) {
    if (thickness >= 0) {
      return thickness;
    }
    return (double) size * device.resolution() * thousandths / (72_000.0 * device.sizeScale());
  }
}
