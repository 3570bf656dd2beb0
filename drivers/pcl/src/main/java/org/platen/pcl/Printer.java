package org.platen.pcl;

import java.io.IOException;
import org.platen.device.Job;
import org.platen.support.ByteSink;

/**
 * The printer from one reset to the next: its paper and its cursor. Positions are in its units,
 * from the top left corner of the sheet.
 */
final class Printer {
  /** The units for input that has none which suit, per inch. */
  static final int USUAL_RESOLUTION = 1200;

  private static final int FINEST_RESOLUTION = 7200;
  private static final int DOTS_PER_INCH = 300;
  private static final int ESCAPE = 0x1B;
  private static final int UNKNOWN = Integer.MIN_VALUE;

  final ByteSink out;

  /** Units per inch. */
  final int resolution;

  private final Job job;
  private Medium sheet;
  private int left;
  private int x = UNKNOWN;
  private int y = UNKNOWN;

  /** Resets the printer and begins a job. */
  Printer(Job job, ByteSink out, int resolution, Medium sheet) throws IOException {
    this.job = job;
    this.out = out;
    this.resolution = resolution;
    this.sheet = sheet;
    reset();
    escape("&u").number(resolution).put('D');
    if (job.has(PclDriver.COPIES)) {
      escape("&l").number(job.integer(PclDriver.COPIES, 1)).put('X');
    }
    load(sheet);
    String duplex = job.value(PclDriver.DUPLEX);
    if (duplex != null) {
      escape(duplex.equals("2") || duplex.equals("short") ? "&l2S" : "&l1S");
    }
  }

  static boolean hasResolution(int resolution) {
    return resolution % DOTS_PER_INCH == 0 && FINEST_RESOLUTION % resolution == 0;
  }

  /** Begins a command. */
  ByteSink escape(String command) throws IOException {
    return out.put(ESCAPE).put(command);
  }

  void reset() throws IOException {
    escape("E");
  }

  /** Chooses the paper, with no top margin. Nothing may be on the page yet. */
  void load(Medium paper) throws IOException {
    sheet = paper;
    left = paper.marginDots() * (resolution / DOTS_PER_INCH);
    escape("&l").number(paper.size().code()).put('A');
    escape(paper.landscape() ? "&l1O" : "&l0O");
    escape("&l0E");
  }

  Medium sheet() {
    return sheet;
  }

  void eject() throws IOException {
    out.put('\f');
    forgetPosition();
  }

  /** A length in points, in units. */
  double units(double points) {
    return points * resolution / 72;
  }

  /** The least position that the cursor can take. */
  int left() {
    return left;
  }

  /** The greatest position that the cursor can take. */
  int right() {
    return (int) units(sheet.width()) - left;
  }

  int bottom() {
    return (int) units(sheet.height());
  }

  /** Whether the cursor would go there, and not stop short at an edge. */
  boolean reaches(int toX, int toY) {
    return toX >= left && toX <= right() && toY >= 0 && toY <= bottom();
  }

  /** Tells the user of something that the cursor cannot reach. */
  void warnOutside() {
    job.warn("text or a drawing begins outside the area that PCL can address, and is left out");
  }

  /** Moves the cursor, unless the place lies left of its range or above it. */
  boolean moveTo(int toX, int toY) throws IOException {
    if (toX == x && toY == y) {
      return true;
    } else if (toX < left || toY < 0) {
      return false;
    }
    escape("*p");
    if (x == UNKNOWN) {
      out.number(toX - left);
      if (toY == y) {
        out.put('X');
      } else {
        out.put('x').number(toY).put('Y');
      }
    } else {
      if (toX != x) {
        signed(toX - (long) x).put(toY == y ? 'X' : 'x');
      }
      if (toY != y) {
        signed(toY - (long) y).put('Y');
      }
    }
    x = toX;
    y = toY;
    return true;
  }

  private ByteSink signed(long distance) throws IOException {
    return (distance > 0 ? out.put('+') : out).number(distance);
  }

  /** Prints a character of the current font, which moves the cursor so far. */
  void print(int code, int advance) throws IOException {
    if (code <= ESCAPE && (code == 0 || code == ESCAPE || (code >= 7 && code <= 15))) {
      escape("&p1X"); // The next byte is a glyph, and not the control code that it looks like.
    }
    out.put(code);
    x += advance;
  }

  /**
   * Prints a character that is no control code, and leaves the next move across an absolute one.
   */
  void printUnmeasured(int code) throws IOException {
    out.put(code);
    x = UNKNOWN;
  }

  /** Makes the next move an absolute one. */
  void forgetPosition() {
    x = UNKNOWN;
    y = UNKNOWN;
  }
}
