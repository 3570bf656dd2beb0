package org.platen.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;

class TextTest {
  /** The matrix of each glyph but the spaces. */
  private static List<Matrix> glyphs(byte[] pdf) throws IOException {
    List<Matrix> glyphs = new ArrayList<>();
    try (PDDocument document = Pdfs.open(pdf)) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition glyph) {
          if (!glyph.getUnicode().equals(" ")) {
            glyphs.add(glyph.getTextMatrix());
          }
        }
      }.getText(document);
    }
    return glyphs;
  }

  @Test
  void textCopiesAsItReadsInEveryReader() throws IOException {
    byte[] pdf =
        Pdfs.of(
            """
            tof
            Cfi
            h5560
            tce
            wh2000
            C\\-
            h5640
            tv
            wh2500
            f4
            C*W
            h7680
            C*m
            h5760
            Cmi
            h5490
            C>=
            """);
    String text = "office -v \u03A9\u03BC\u2212\u2265";
    assertEquals(text, Pdfs.popplerText(pdf));
    assertEquals(text, Pdfs.words(Pdfs.tool(pdf, "mutool", "draw", "-qF", "txt", "@").text()));
    assertEquals(List.of(text), Pdfs.pages(pdf));
  }

  @Property(seed = "3", tries = 60)
  void glyphsStandWhereTheFormatterPutThem(
      @ForAll @Size(min = 1, max = 40) List<@IntRange(min = -3000, max = 9000) Integer> gaps,
      @ForAll @IntRange(min = -300, max = 300) int track,
      @ForAll @IntRange(min = 5, max = 40) int points)
      throws IOException {
    StringBuilder commands = new StringBuilder("s" + points * 1000 + "\n");
    List<Integer> wanted = new ArrayList<>();
    int x = 72_000;
    for (int gap : gaps) {
      commands.append("u" + track + " non\n" + (gap % 2 == 0 ? "wh" : "h") + gap + "\n");
      for (int i = 0; i < 3; i++, x += 500 * points + track) {
        wanted.add(x);
      }
      x += gap;
    }
    List<Matrix> glyphs = glyphs(Pdfs.of(commands.toString()));
    assertEquals(wanted.size(), glyphs.size());
    for (int i = 0; i < wanted.size(); i++) {
      assertEquals(wanted.get(i) / 1000.0, glyphs.get(i).getTranslateX(), 0.03);
      assertEquals(720, glyphs.get(i).getTranslateY(), 0.001);
    }
  }

  @Test
  void slantAndHeightShapeTheGlyphs() throws IOException {
    List<Matrix> glyphs = glyphs(Pdfs.of("x S 45\nx H 20000\ntn\nx S 0\nx H 10000\ntn"));
    assertEquals(10, glyphs.get(0).getScaleX(), 0.01);
    assertEquals(20, glyphs.get(0).getScaleY(), 0.01);
    assertEquals(20, glyphs.get(0).getShearX(), 0.01);
    assertEquals(new Matrix(10, 0, 0, 10, 77, 720), glyphs.get(1));
  }

  @Test
  void mirroredGlyphsStayInTheirOwnWidths() throws IOException {
    List<Matrix> glyphs = glyphs(Pdfs.of("x X pdf: xrev\ntno\nx X pdf: xrev\ntn"));
    assertEquals(new Matrix(-10, 0, 0, 10, 77, 720), glyphs.get(0));
    assertEquals(82, glyphs.get(1).getTranslateX(), 0.01);
    assertEquals(new Matrix(10, 0, 0, 10, 82, 720), glyphs.get(2));
  }

  @Test
  void mirroredRightHandCopiesAsALeftHand() throws IOException {
    byte[] pdf = Pdfs.of("x font 9 ZD\nf9\nCrh\nh20000\nx X pdf: xrev\nCrh");
    assertEquals("☞☜", Pdfs.popplerText(pdf).replace(" ", ""));
  }

  @Test
  void rotationTurnsAboutItsPlaceUntilRestored() throws IOException {
    List<Matrix> glyphs =
        glyphs(
            Pdfs.of(
                """
                x X ps: exec gsave currentpoint 2 copy translate 90 rotate neg exch neg exch translate
                tno
                x X ps: exec grestore
                tn
                """));
    assertEquals(72, glyphs.get(1).getTranslateX(), 0.01);
    assertEquals(715, glyphs.get(1).getTranslateY(), 0.01);
    assertEquals(new Matrix(10, 0, 0, 10, 82, 720), glyphs.get(2));
  }

  @Test
  void invisibleTextIsLeftOut() throws IOException {
    assertEquals(List.of("b"), Pdfs.pages(Pdfs.of("x X ps: invis\nta\nx X ps: endinvis\ntb")));
  }

  @Test
  void spacesCanBeTurnedOff() throws IOException {
    String words = "ta\nwh2500\ntb";
    assertTrue(Pdfs.content(Pdfs.of(words)).contains("(a b)"));
    assertFalse(
        Pdfs.content(Pdfs.of(Pdfs.bare().option("format-options", "5"), words)).contains("(a "));
  }
}
