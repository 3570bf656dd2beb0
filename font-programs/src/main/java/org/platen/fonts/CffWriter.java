package org.platen.fonts;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.fontbox.cff.CFFStandardString;

/** Writes a subset of a CFF font, with its hints and without subroutines. */
final class CffWriter {
  private static final byte[] HEADER = {1, 0, 4, 4};

  private final CffProgram source;
  private final CffDictionary top = new CffDictionary();
  private final List<byte[]> strings = new ArrayList<>();
  private final List<byte[]> charstrings = new ArrayList<>();
  private final List<byte[]> hints = new ArrayList<>();
  private final IdentityHashMap<CffProgram.Group, Integer> groupNumbers = new IdentityHashMap<>();
  private final ByteArrayOutputStream selector = new ByteArrayOutputStream();

  private CffWriter(CffProgram source) {
    this.source = source;
    selector.write(0); // the format with a byte for each glyph
  }

  static byte[] cidKeyed(CffProgram source, String name, int[] ids) {
    CffWriter writer = new CffWriter(source);
    writer.top.put(CffDictionary.ORDERING, writer.string("Adobe"), writer.string("Identity"), 0);
    writer.top.put(CffDictionary.CID_COUNT, ids.length + 1);
    writer.add(FontProgram.MISSING);
    for (int id : ids) {
      writer.add(id);
    }
    ByteBuffer charset = ByteBuffer.allocate(5);
    charset.put((byte) 2).putShort((short) 1).putShort((short) Math.max(0, ids.length - 1));
    return writer.write(name, charset.array(), writer.hints.size());
  }

  static byte[] nameKeyed(CffProgram source, String name, Map<String, Integer> glyphs) {
    Map<String, Integer> standard = new HashMap<>();
    for (int i = 0; i < CffProgram.STANDARD_STRINGS; i++) {
      standard.put(CFFStandardString.getName(i), i);
    }
    Map<String, Integer> sorted = new TreeMap<>(glyphs);
    sorted.remove(FontProgram.NOTDEF);
    CffWriter writer = new CffWriter(source);
    writer.add(FontProgram.MISSING);
    ByteBuffer charset = ByteBuffer.allocate(1 + 2 * sorted.size()).put((byte) 0);
    for (Map.Entry<String, Integer> glyph : sorted.entrySet()) {
      Integer number = standard.get(glyph.getKey());
      charset.putShort((short) (number != null ? number : writer.string(glyph.getKey())));
      writer.add(glyph.getValue());
    }
    return writer.write(name, charset.array(), 0);
  }

  private int string(String text) {
    strings.add(text.getBytes(StandardCharsets.ISO_8859_1));
    return CffProgram.STANDARD_STRINGS + strings.size() - 1;
  }

  private void add(int id) {
    charstrings.add(source.charstring(id));
    CffProgram.Group group = source.group(id);
    Integer known = groupNumbers.putIfAbsent(group, hints.size());
    selector.write(known == null ? hints.size() : known);
    if (known == null) {
      hints.add(
          group
              .hints()
              .bytes(
                  CffDictionary.SUBROUTINES,
                  CffDictionary.DEFAULT_WIDTH,
                  CffDictionary.NOMINAL_WIDTH));
    }
  }

  private byte[] write(String name, byte[] charset, int fontCount) {
    top.put(CffDictionary.NOTICE, string(source.notice()));
    Box box = source.metrics().bounds();
    top.put(
        CffDictionary.BOUNDS,
        units(box.left()),
        units(box.bottom()),
        units(box.right()),
        units(box.top()));
    if (source.scale() != 1) {
      double unit = source.scale() / FontProgram.EM;
      top.putReals(CffDictionary.MATRIX, unit, 0, 0, unit, 0, 0);
    }
    // The head's length does not depend on the offsets in it, so a first pass can measure it.
    tail(0, charset, fontCount);
    byte[] tail = tail(head(name).size(), charset, fontCount);
    ByteArrayOutputStream file = head(name);
    file.writeBytes(tail);
    return file.toByteArray();
  }

  private int units(double thousandths) {
    return (int) Math.round(thousandths / source.scale());
  }

  private ByteArrayOutputStream head(String name) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(HEADER);
    out.writeBytes(CffIndex.write(List.of(name.getBytes(StandardCharsets.ISO_8859_1))));
    out.writeBytes(CffIndex.write(List.of(top.bytes())));
    out.writeBytes(CffIndex.write(strings));
    out.writeBytes(CffIndex.write(List.of()));
    return out;
  }

  /** Everything that the top dictionary points to. A name-keyed font has no inner fonts. */
  private byte[] tail(int start, byte[] charset, int fontCount) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    top.put(CffDictionary.CHARSET, start);
    out.writeBytes(charset);
    top.put(CffDictionary.CHARSTRINGS, start + out.size());
    out.writeBytes(CffIndex.write(charstrings));
    if (fontCount == 0) {
      byte[] last = hints.get(hints.size() - 1);
      top.put(CffDictionary.PRIVATE, last.length, start + out.size());
      out.writeBytes(last);
      return out.toByteArray();
    }
    top.put(CffDictionary.FONT_SELECTOR, start + out.size());
    out.writeBytes(selector.toByteArray());
    List<byte[]> fonts = new ArrayList<>();
    for (byte[] group : hints) {
      fonts.add(
          new CffDictionary().put(CffDictionary.PRIVATE, group.length, start + out.size()).bytes());
      out.writeBytes(group);
    }
    top.put(CffDictionary.FONTS, start + out.size());
    out.writeBytes(CffIndex.write(fonts));
    return out.toByteArray();
  }
}
