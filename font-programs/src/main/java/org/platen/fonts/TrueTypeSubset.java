package org.platen.fonts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A TrueType program with its hints and with no character map, as a PDF {@code CIDFontType2} and a
 * PostScript Type 42 font want it.
 *
 * @param bytes the font file
 * @param glyphCount how many glyphs it has, with the missing glyph and the parts of composites
 * @param breaks the ascending offsets at which a table or a glyph starts
 */
public record TrueTypeSubset(byte[] bytes, int glyphCount, int[] breaks) {
  private static final int STRING_BYTES = 65532;

  /** The strings of a Type 42 font's {@code sfnts} array, each with its final byte of padding. */
  public List<byte[]> sfnts() {
    List<byte[]> strings = new ArrayList<>();
    int next = 0;
    for (int start = 0, end; start < bytes.length; start = end) {
      end = Math.min(bytes.length, start + STRING_BYTES);
      int lastBreak = start;
      while (next < breaks.length && breaks[next] <= end) {
        lastBreak = breaks[next++];
      }
      if (end < bytes.length && lastBreak > start) {
        end = lastBreak;
      }
      strings.add(Arrays.copyOf(Arrays.copyOfRange(bytes, start, end), end - start + 1));
    }
    return strings;
  }
}
