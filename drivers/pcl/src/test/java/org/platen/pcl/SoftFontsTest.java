package org.platen.pcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.platen.pcl.Jobs.bare;
import static org.platen.pcl.Jobs.print;
import static org.platen.pcl.Jobs.ps;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

class SoftFontsTest {
  private static final String PALATINO = "x font 5 PR\nf5\n";

  private static Printout printWithUrwFonts(String commands) {
    Tools.require("/usr/share/fonts/type1/urw-base35/P052-Roman.t1");
    return print(bare().systemFonts(true), ps(commands));
  }

  private static SoftFont fontOf(Printout page, Printout.Letter letter) {
    int id = Integer.parseInt(letter.font().substring("soft ".length()));
    return Objects.requireNonNull(page.softFonts.get(id));
  }

  @Test
  void otherFaceIsDownloadedWithItsOutlinesAndWidths() {
    Printout page = printWithUrwFonts(PALATINO + "tBo");
    Printout.Letter capital = page.letters.get(0);
    SoftFont font = fontOf(page, capital);
    assertEquals(3, font.contours(capital.code()));
    assertEquals(0.692, font.height(capital.code()), 0.01);
    assertEquals(0.611, font.advance(capital.code()), 0.001);
    assertEquals(78.11, page.letters.get(1).x(), 0.1);
  }

  @Test
  void glyphIsDownloadedOnceForAllSizesAndPages() {
    Printout page = printWithUrwFonts(PALATINO + "taa\np2\nV72000\ns24000\nta\nf1\ntb");
    assertEquals(1, fontOf(page, page.letters.get(0)).glyphCount());
    assertEquals(page.letters.get(0).font(), page.letters.get(2).font());
    assertEquals(24, page.letters.get(2).size());
    assertEquals("19U 16901 s0 b0", page.letters.get(3).font());
  }

  @Test
  void glyphThatAResidentFontLacksIsDownloadedAlone() {
    Printout page = printWithUrwFonts("ta\nC/L\nh6110\ntb");
    assertEquals(1, fontOf(page, page.letters.get(1)).glyphCount());
    assertEquals("19U 16901 s0 b0", page.letters.get(2).font());
  }

  @Test
  void slantedSoftFontIsALabel() {
    Printout page = printWithUrwFonts(PALATINO + "x S 20\nta");
    assertTrue(page.softFonts.containsKey((int) page.plot.labels.get(0).number("FI", 0)));
  }

  @Test
  void faceWithoutAProgramGetsTheNearestResidentAndAWarning() {
    Grout.Result result = Grout.convert(bare(), ps("x font 5 AB\nf5\ntword"));
    Printout page = new Printout(result.bytes());
    assertEquals("word", page.text());
    assertEquals("19U 16602 s0 b3", page.letter('w').font());
    assertTrue(result.messages().contains("nearest face"), result.messages());
  }
}
