package org.platen.pcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A TrueType soft font of a {@link Printout}, checked as a printer would check it. */
final class SoftFont {
  private final Map<String, ByteBuffer> tables = new HashMap<>();
  private final Map<Integer, ByteBuffer> characters = new HashMap<>();
  private final double em;

  SoftFont(byte[] header) {
    ByteBuffer bytes = ByteBuffer.wrap(header);
    assertEquals(15, header[2]);
    assertEquals(1, header[70]);
    assertEquals(0, sum(header, 64));
    int segment = bytes.getShort(0);
    assertEquals("GT", new String(header, segment, 2, StandardCharsets.US_ASCII));
    int file = segment + 4;
    assertEquals(0xFFFF0000, bytes.getInt(file + bytes.getShort(segment + 2)));
    for (int i = 0; i < bytes.getShort(file + 4); i++) {
      int entry = file + 12 + 16 * i;
      tables.put(
          new String(header, entry, 4, StandardCharsets.US_ASCII),
          bytes.slice(file + bytes.getInt(entry + 8), bytes.getInt(entry + 12)));
    }
    assertEquals(Set.of("gdir", "head", "hhea", "hmtx", "maxp"), tables.keySet());
    em = table("head").getShort(18);
    assertEquals(em, bytes.getShort(64));
    assertEquals(table("hmtx").limit() / 4, table("hhea").getShort(34));
  }

  private static int sum(byte[] bytes, int from) {
    int sum = 0;
    for (int i = from; i < bytes.length; i++) {
      sum += bytes[i];
    }
    return sum & 0xFF;
  }

  private ByteBuffer table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  void define(int code, byte[] definition) {
    ByteBuffer bytes = ByteBuffer.wrap(definition);
    assertEquals(0x0F00020F, bytes.getInt(0));
    assertEquals(definition.length - 6, bytes.getShort(4));
    assertEquals(0, sum(definition, 4));
    assertTrue(bytes.getShort(6) < table("maxp").getShort(4));
    assertEquals(bytes.getShort(10), table("hmtx").getShort(4 * bytes.getShort(6) + 2));
    assertNull(characters.put(code, bytes), "a glyph is downloaded once");
  }

  int glyphCount() {
    return characters.size();
  }

  private ByteBuffer character(int code) {
    return Objects.requireNonNull(characters.get(code), "a glyph that was not downloaded");
  }

  /** In ems. */
  double advance(int code) {
    return table("hmtx").getShort(4 * character(code).getShort(6)) / em;
  }

  int contours(int code) {
    return character(code).getShort(8);
  }

  /** The top of the points that lie on the glyph's outline, in ems. */
  double height(int code) {
    ByteBuffer glyph = character(code);
    int flags = 20 + 2 * contours(code);
    int points = glyph.getShort(flags - 4) + 1;
    IntSummaryStatistics heights = new IntSummaryStatistics();
    for (int i = 0, y = 0; i < points; i++) {
      y += glyph.getShort(flags + 3 * points + 2 * i);
      if (glyph.get(flags + i) == 1) {
        heights.accept(y);
      }
    }
    return heights.getMax() / em;
  }
}
