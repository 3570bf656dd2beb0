package org.platen.pcl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** One raster of a {@link Printout}, decompressed. */
final class Dots {
  final double x;
  final double y;
  final int columns;
  final String ink;
  final List<byte[]> rows = new ArrayList<>();
  private final boolean inColor;

  Dots(double x, double y, int columns, boolean inColor, String ink) {
    this.x = x;
    this.y = y;
    this.columns = columns;
    this.inColor = inColor;
    this.ink = ink;
  }

  void add(int method, byte[] data) {
    ByteBuffer in = ByteBuffer.wrap(data);
    byte[] row = new byte[inColor ? 3 * columns : (columns + 7) / 8];
    if (method == 2) {
      unpack(in, row);
    } else {
      assertEquals(3, method);
      row = rows.isEmpty() ? row : rows.get(rows.size() - 1).clone();
      replace(in, row);
    }
    rows.add(row);
  }

  private static void unpack(ByteBuffer in, byte[] row) {
    for (int at = 0; in.hasRemaining(); ) {
      int count = in.get();
      byte repeated = count < 0 ? in.get() : 0;
      for (int i = 0; i <= Math.abs(count); i++) {
        row[at++] = count < 0 ? repeated : in.get();
      }
    }
  }

  private static void replace(ByteBuffer in, byte[] row) {
    for (int at = 0; in.hasRemaining(); ) {
      int head = in.get() & 0xFF;
      at += head & 31;
      for (int more = (head & 31) == 31 ? 255 : 0; more == 255; ) {
        more = in.get() & 0xFF;
        at += more;
      }
      in.get(row, at, (head >> 5) + 1);
      at += (head >> 5) + 1;
    }
  }

  /** A dot as 0xRRGGBB. */
  int pixel(int column, int row) {
    byte[] bytes = rows.get(row);
    if (!inColor) {
      return (bytes[column / 8] & 0x80 >> (column % 8)) != 0 ? 0 : 0xFFFFFF;
    }
    int at = 3 * column;
    return (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
  }

  /** The part of the dots in these columns that are black. */
  double darkness(int from, int to) {
    int black = 0;
    for (int row = 0; row < rows.size(); row++) {
      for (int column = from; column < to; column++) {
        black += pixel(column, row) == 0 ? 1 : 0;
      }
    }
    return (double) black / (rows.size() * (to - from));
  }
}
