package org.platen.fonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.platen.testing.Tools;

/** Subsets are read back by FontBox's own parsers and by Ghostscript. */
class SubsetTest {
  private static int[] ids(FontProgram font, String text) {
    int[] ids = text.codePoints().map(font::glyphId).toArray();
    assertTrue(Arrays.stream(ids).allMatch(id -> id != FontProgram.MISSING));
    return ids;
  }

  private static CFFFont parseCff(byte[] bytes) throws IOException {
    return new CFFParser().parse(new RandomAccessReadBuffer(bytes)).get(0);
  }

  private static void assertBounds(Box expected, Rectangle2D actual) {
    assertEquals(expected.left(), actual.getMinX(), 2);
    assertEquals(expected.top(), actual.getMaxY(), 2);
  }

  @Test
  void trueTypeSubsetKeepsTheCallersOrderAndAddsParts() throws IOException {
    FontProgram font = Samples.open(Samples.triangles().toString());
    TrueTypeSubset subset = font.trueTypeSubset(ids(font, "iÁV"));
    assertEquals(6, subset.glyphCount());
    try (TrueTypeFont copy =
        new TTFParser(true).parse(new RandomAccessReadBuffer(subset.bytes()))) {
      assertEquals(200, copy.getAdvanceWidth(1));
      assertEquals(
          new Rectangle2D.Float(0, 0, 600, 900),
          copy.getGlyph().getGlyph(2).getPath().getBounds2D());
    }
  }

  @Test
  void type42StringsAreShortAndJoinUpAgain() throws IOException {
    FontProgram font = Samples.open(Samples.TRUETYPE);
    int[] all = new int[font.glyphCount() - 1];
    Arrays.setAll(all, i -> i + 1);
    TrueTypeSubset subset = font.trueTypeSubset(all);
    ByteBuffer joined = ByteBuffer.allocate(subset.bytes().length);
    assertTrue(subset.sfnts().size() > 1);
    for (byte[] string : subset.sfnts()) {
      assertTrue(string.length <= 65535 && string.length % 2 == 1);
      assertTrue(
          joined.position() == 0 || Arrays.binarySearch(subset.breaks(), joined.position()) >= 0);
      joined.put(string, 0, string.length - 1);
    }
    assertArrayEquals(subset.bytes(), joined.array());
  }

  @Test
  void cidSubsetOfAHugeFontIsSmall() throws IOException {
    FontProgram font = Samples.open(Samples.COLLECTION);
    int[] ids = ids(font, "語aが한𠮷");
    byte[] subset = font.cidSubset("Sub", ids);
    assertTrue(subset.length < 2500, () -> subset.length + " bytes");
    CFFCIDFont copy = (CFFCIDFont) parseCff(subset);
    for (int i = 0; i < ids.length; i++) {
      assertEquals(font.width(ids[i]), copy.getType2CharString(i + 1).getWidth());
      assertBounds(font.bounds(ids[i]), copy.getType2CharString(i + 1).getBounds());
    }
  }

  @Test
  void everyCffGlyphIsAsInTheOriginal() throws IOException {
    FontProgram font = Samples.open(Samples.OPENTYPE);
    Map<String, Integer> all = new TreeMap<>();
    for (int id = 1; id < font.glyphCount(); id++) {
      assertNull(all.put(font.glyphName(id), id));
    }
    CFFType1Font copy = (CFFType1Font) parseCff(font.cffSubset("Sub", all));
    try (var original = new OTFParser().parse(new RandomAccessReadBufferedFile(Samples.OPENTYPE))) {
      for (Map.Entry<String, Integer> glyph : all.entrySet()) {
        assertEquals(
            original.getCFF().getFont().getType2CharString(glyph.getValue()).getBounds(),
            copy.getPath(glyph.getKey()).getBounds2D(),
            glyph.getKey());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.TYPE1, Samples.TRUETYPE, Samples.OPENTYPE, Samples.COLLECTION})
  void ghostscriptDrawsTheType1SubsetOfAnyKind(String path) throws IOException {
    FontProgram font = Samples.open(path);
    int id = font.glyphId('Ж');
    String program =
        new String(font.type1Subset("Sub", Map.of("A", id)).text(), ISO_8859_1)
            + "/Sub 1000 selectfont 0 0 moveto (A) false charpath flattenpath"
            + " currentpoint pop = pathbbox = = = =\n";
    byte[] said =
        Tools.output(program.getBytes(ISO_8859_1), "gs", "-q", "-dBATCH", "-dNODISPLAY", "-");
    double[] seen = new String(said, ISO_8859_1).lines().mapToDouble(Double::parseDouble).toArray();
    Box box = font.bounds(id);
    assertEquals(font.width(id), seen[0], 0.1);
    assertEquals(box.top(), seen[1], 2);
    assertEquals(box.bottom(), seen[3], 2);
    assertEquals(box.left(), seen[4], 2);
  }

  @Test
  void glyphNamesTellTheUsualCharacter() throws IOException {
    FontProgram japanese = Samples.open(Samples.COLLECTION);
    assertEquals("uni65E5", japanese.glyphName(japanese.glyphId('日')));
    FontProgram latin = Samples.open(Samples.TRUETYPE);
    assertEquals("uniFB01", latin.glyphName(latin.glyphId("fi")));
  }

  @Test
  void type42FileIsReadAsTrueType() throws IOException {
    String file =
        "%!PS-TrueTypeFont\n/sfnts [<"
            + HexFormat.of().formatHex(Files.readAllBytes(Samples.triangles()))
            + "00>] def\n/CharStrings 2 dict dup begin /.notdef 0 def /wedge 3 def end def\n";
    FontProgram font = FontFiles.open(file.getBytes(ISO_8859_1));
    assertEquals(font.glyphId('V'), font.glyphId("wedge"));
    assertTrue(
        Samples.outline(font, font.glyphId("wedge")).startsWith("M 0 700 L 600 700 L 300 0"));
  }
}
