package org.platen.fonts;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A dictionary of a CFF font. Its entries stay encoded, and only integers can be read. */
final class CffDictionary {
  private static final int ESCAPE = 12;
  private static final int ESCAPED = ESCAPE << 8;

  static final int NOTICE = 1;
  static final int BOUNDS = 5;
  static final int CHARSET = 15;
  static final int CHARSTRINGS = 17;
  static final int PRIVATE = 18;
  static final int SUBROUTINES = 19;
  static final int DEFAULT_WIDTH = 20;
  static final int NOMINAL_WIDTH = 21;
  static final int MATRIX = ESCAPED + 7;
  static final int ORDERING = ESCAPED + 30;
  static final int CID_COUNT = ESCAPED + 34;
  static final int FONTS = ESCAPED + 36;
  static final int FONT_SELECTOR = ESCAPED + 37;

  private final Map<Integer, byte[]> entries = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> integers = new HashMap<>();

  CffDictionary() {}

  CffDictionary(Table data) {
    List<Integer> operands = new ArrayList<>();
    for (int start = 0, at = 0; at < data.length(); ) {
      int b = data.uint8(at++);
      if (b == 28 || b == 29) {
        operands.add(b == 28 ? data.int16(at) : data.int32(at));
        at += b == 28 ? 2 : 4;
      } else if (b == 30) {
        while ((data.uint8(at) & 0xF) != 0xF) {
          at++;
        }
        at++;
        operands.add(0);
      } else if (b >= 251) {
        operands.add(-(b - 251) * 256 - data.uint8(at++) - 108);
      } else if (b >= 247) {
        operands.add((b - 247) * 256 + data.uint8(at++) + 108);
      } else if (b >= 32) {
        operands.add(b - 139);
      } else {
        byte[] encoded = data.bytes(start, at - 1 - start);
        int key = b == ESCAPE ? ESCAPED + data.uint8(at++) : b;
        entries.put(key, encoded);
        integers.put(key, operands);
        operands = new ArrayList<>();
        start = at;
      }
    }
  }

  boolean has(int key) {
    return entries.containsKey(key);
  }

  /** One of an entry's operands. */
  int get(int key, int index) {
    return integers.getOrDefault(key, List.of()).get(index);
  }

  /** Sets an entry whose length does not depend on its values, so that offsets can be filled in. */
  CffDictionary put(int key, int... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int value : values) {
      out.write(29);
      for (int shift = 24; shift >= 0; shift -= 8) {
        out.write(value >> shift);
      }
    }
    entries.put(key, out.toByteArray());
    return this;
  }

  /** Sets an entry of numbers that are not negative. */
  void putReals(int key, double... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (double value : values) {
      String nibbles = Type1Writer.decimals(value).replace('.', 'a') + "ff";
      out.write(30);
      for (int i = 0; i + 1 < nibbles.length(); i += 2) {
        out.write(Integer.parseInt(nibbles, i, i + 2, 16));
      }
    }
    entries.put(key, out.toByteArray());
  }

  /** The dictionary encoded, leaving out some entries. */
  byte[] bytes(Integer... without) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Map.Entry<Integer, byte[]> entry : entries.entrySet()) {
      int key = entry.getKey();
      if (!List.of(without).contains(key)) {
        out.writeBytes(entry.getValue());
        if (key >= ESCAPED) {
          out.write(ESCAPE);
        }
        out.write(key);
      }
    }
    return out.toByteArray();
  }
}
