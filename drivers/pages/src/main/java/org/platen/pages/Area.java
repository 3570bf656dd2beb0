package org.platen.pages;

import org.platen.devfont.DeviceDescription;
import org.platen.device.Control;
import org.platen.device.Place;

/** An upright rectangle on a page, in points from the top left corner, with y growing downwards. */
public record Area(double left, double top, double right, double bottom) {
  /** The rectangle with these opposite corners. */
  public static Area between(double x1, double y1, double x2, double y2) {
    return new Area(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  /** Where the {@linkplain Control.Import#box box} of an imported picture lands. */
  public static Area of(Control.Import picture, Place place, DeviceDescription device) {
    double left = device.points(place.x());
    double bottom = device.points(place.y());
    return new Area(left, bottom - picture.height(), left + picture.width(), bottom);
  }

  /**
   * Where a picture lands. It keeps its proportions, and is as large as the control allows.
   *
   * @param ownWidth the picture's own width in points, above 0
   * @param ownHeight its own height in points, above 0
   */
  public static Area of(
      Control.Picture picture,
      Place place,
      DeviceDescription device,
      double ownWidth,
      double ownHeight) {
    double across = picture.width() / ownWidth;
    double down = picture.height() / ownHeight;
    double scale = across > 0 && down > 0 ? Math.min(across, down) : Math.max(across, down);
    double width = scale > 0 ? ownWidth * scale : ownWidth;
    double height = scale > 0 ? ownHeight * scale : ownHeight;
    double spare = Math.max(0, picture.lineLength() - width);
    double left = device.points(place.x()) + picture.alignment() * spare;
    double top = device.points(place.y());
    return new Area(left, top, left + width, top + height);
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
