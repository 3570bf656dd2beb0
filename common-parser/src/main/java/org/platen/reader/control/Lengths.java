package org.platen.reader.control;

import org.platen.devfont.DeviceDescription;
import org.platen.devfont.Paper;
import org.platen.devfont.internal.Words;

/** Lengths as controls write them. */
final class Lengths {
  private Lengths() {}

  /** A number with a unit such as {@code 612000z} or {@code 8.5i}, or in points; else NaN. */
  static double points(String length, DeviceDescription device) {
    int end = length.length();
    while (end > 0 && Character.isLetter(length.charAt(end - 1))) {
      end--;
    }
    double unit =
        switch (length.substring(end)) {
          case "", "p", "pt", "bp" -> 1;
          case "i", "in" -> 72;
          case "c", "cm" -> 72 / 2.54;
          case "mm" -> 72 / 25.4;
          case "P", "pc" -> 12;
          case "z", "s" -> 1.0 / device.sizeScale();
          case "u" -> device.points(1);
          default -> Double.NaN;
        };
    return Words.decimal(length.substring(0, end)) * unit;
  }

  /** Whether every length is a number, and no greater than the largest page. */
  static boolean areSound(double... lengths) {
    for (double length : lengths) {
      if (!(Math.abs(length) <= Paper.MAX_SIDE)) {
        return false;
      }
    }
    return true;
  }
}
