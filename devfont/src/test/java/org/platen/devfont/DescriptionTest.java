package org.platen.devfont;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.platen.devfont.internal.GlyphNames;
import org.platen.devfont.internal.Unicode;

class DescriptionTest {
  private static final String DESC =
      """
      # a comment
      res 720
      hor 3 # another
      unitwidth 10
      postpro grops
      sizes 6 8
        10-12 0
      fonts 3 R
        I B
      papersize /no/such/file Letter
      charset
      res 1
      """;

  private static final String FONT =
      """
      name R
      internalname Sample-BoldItalic
      spacewidth 25
      kernpairs
      A V -5
      c a 1
      charset
      A\t72,66,3\t2\t0101\tA\t-- 0041
      #\t50\t2\t35\tnumbersign
      sh\t"
      ---\t40\t0\t0xC8\tEuro
      u0065_0301\t44\t0\t233\teacute
      charset-range
      u3040..u309F\t100\t0\t--- Hiragana
      """;

  @TempDir Path folder;

  private FontLibrary library(byte[] desc, byte[] font) throws IOException {
    Path device = Files.createDirectories(folder.resolve("devsample"));
    Files.write(device.resolve("DESC"), desc);
    Files.write(device.resolve("R"), font);
    return new FontLibrary(List.of(folder.toFile()), false);
  }

  private Font font(String desc, String font) throws IOException {
    FontLibrary library =
        library(desc.getBytes(StandardCharsets.UTF_8), font.getBytes(StandardCharsets.UTF_8));
    return library.font(library.device("sample"), "R");
  }

  @Test
  void deviceListsMaySpanLinesAndCharsetEndsTheFile() throws IOException {
    DeviceDescription device = font(DESC, FONT).device();
    assertEquals(720, device.resolution());
    assertEquals("3 R I B", device.directive("fonts"));
    assertEquals("6 8 10-12 0", device.directive("sizes"));
    assertEquals(new Paper("letter", 612, 792), device.paper());
  }

  @Test
  void fontHasAliasesUnnamedGlyphsAndRanges() throws IOException {
    Font font = font(DESC, FONT);
    Glyph a = font.glyph('A');
    assertEquals(List.of(72, 66, 3, 65), List.of(a.width(), a.height(), a.depth(), a.code()));
    assertEquals("numbersign", font.glyph("sh").entity());
    assertEquals("€", font.glyphAt(200).text());
    assertEquals(100, font.glyph("u3042").width());
    assertEquals(new Face(Face.Family.SERIF, true, true, "TBI"), font.face());
  }

  @Test
  void glyphIsFoundUnderAnotherNameForItsCharacter() throws IOException {
    assertEquals(233, font(DESC, FONT).glyph("'e").code());
  }

  @Test
  void glyphThatTheFontLacksKeepsItsText() throws IOException {
    Font font = font(DESC, FONT);
    assertFalse(font.glyph("u0416").isDescribed());
    assertEquals("Ж", font.glyph("u0416").text());
    assertNull(font.glyph("no-such-name"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"crlf", "cr", "bom", "utf16", "gzip", "padded"})
  void filesAsPeopleKeepThemReadTheSame(String form) throws IOException {
    FontLibrary library = library(kept(DESC, form), kept(FONT, form));
    Font font = library.font(library.device("sample"), "R");
    assertEquals(720, font.device().resolution());
    assertEquals("Sample-BoldItalic", font.internalName());
    assertEquals(100, font.glyph("u3042").width());
  }

  private static byte[] kept(String text, String form) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = form.equals("gzip") ? new GZIPOutputStream(bytes) : bytes) {
      String changed =
          switch (form) {
            case "crlf" -> text.replace("\n", "\r\n");
            case "cr" -> text.replace("\n", "\r");
            case "bom", "utf16" -> "\uFEFF" + text;
            default -> text.replace("\n", "  \n\n").strip();
          };
      out.write(
          changed.getBytes(
              form.equals("utf16") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void damageIsReportedWithItsLine() {
    IOException e =
        assertThrows(
            IOException.class,
            () -> font(DESC, "name R\nkernpairs\r\nA V 1\r\n\ncharset\nA wide\n"));
    assertTrue(e.getMessage().endsWith("R:6: glyph 'A' has no width"), e.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"72,10,72", "44,10,42", "45,10,45", "25,7,18", "-44,10,-42"})
  void widthsRoundToTheUnitAndThenToTheQuantum(int width, int size, int advance)
      throws IOException {
    assertEquals(advance, font(DESC, FONT).device().advance(width, size));
  }

  @Test
  void terminalFontReadsItsCompositesWhenOneIsNeeded() throws IOException {
    String desc = "res 240\nhor 24\nvert 40\nunitwidth 10\nunicode\n";
    String composites = "name R\ncharset\n- 24 0 0x2010\nu0065_0301 24 0 0x1234\n";
    assertEquals(0x1234, font(desc, composites).glyph("u0065_0301").code());
    assertEquals(0x1234, font(desc, composites + "alias \"\n").glyph("alias").code());
    assertEquals(2, font(desc, composites).glyphs().size());
  }

  @Test
  void namesAreNeverPaths() throws IOException {
    FontLibrary library = library(new byte[0], new byte[0]);
    assertNotNull(library.find("sample", "R"));
    assertNull(library.find("sample", "../devsample/R"));
    assertNull(library.find("sample/../devsample", "R"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A4|595|842",
        "a5|420|595",
        "b5|499|709",
        "a4l|842|595",
        "legal|612|1008",
        "12c,235p|235|340"
      })
  void paperFormats(String format, long width, long height) {
    Paper paper = Paper.parse(format);
    assertEquals(
        List.of(width, height), List.of(Math.round(paper.width()), Math.round(paper.height())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a9", "12,13", "0i,1i", "99999i,1i"})
  void notPaperFormats(String format) {
    assertNull(Paper.parse(format));
  }

  @ParameterizedTest
  @CsvSource({
    "em,—",
    "Fi,ffi",
    "u0041_030A,Å",
    "u30AB_3099,ガ",
    "u0071_0301,q́",
    "u1F600,😀",
    "char233,é"
  })
  void glyphNamesTellTheirText(String name, String text) {
    assertEquals(text, GlyphNames.text(name));
  }

  @Test
  void wideCharactersAreThoseOfEastAsia() {
    assertTrue(Unicode.isWide('ラ') && Unicode.isWide(0xAC00) && Unicode.isWide(0x1F600));
    assertFalse(Unicode.isWide('Ж') || Unicode.isWide('─') || Unicode.isWide(0xFF71));
  }
}
