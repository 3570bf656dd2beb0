package org.platen.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  @Test
  void eachSchemeKeepsItsColourSpace() throws IOException {
    String content =
        Pdfs.content(
            Pdfs.of(
                """
                mr 65535 0 0
                ta
                mg 32768
                tb
                mc 0 65535 0
                tc
                mk 0 0 65535 32768
                Dl 1000 0
                """));
    for (String colour : new String[] {"1 0 0 rg", ".5 g", "0 1 0 0 k", "0 0 1 .5 K"}) {
      assertTrue(content.contains(colour), colour);
    }
  }

  @Test
  void solidShapesTakeTheFillAndOutlinesTheColour() throws IOException {
    String shapes = "mr 0 0 65535\nDFr 65535 0 0\nDt 4000\nH72000\nDC 40000\nDc 40000";
    BufferedImage page = Pdfs.picture(Pdfs.of(shapes), 1);
    assertEquals(RED, Pdfs.rgb(page, 92, 72));
    assertEquals(WHITE, Pdfs.rgb(page, 132, 72));
    assertEquals(BLUE, Pdfs.rgb(page, 132, 52));
  }

  @Test
  void capsAreRoundUntilAControlSaysOtherwise() throws IOException {
    BufferedImage page =
        Pdfs.picture(
            Pdfs.of(
                """
                Dt 20000
                H72000
                Dl 50000 0
                x X ps: exec 0 setlinecap
                V144000
                H72000
                Dl 50000 0
                """),
            1);
    assertEquals(0, Pdfs.rgb(page, 66, 72));
    assertEquals(WHITE, Pdfs.rgb(page, 66, 144));
  }

  @Test
  void boxLiesUnderEarlierInkAndGoesOnToTheNextPage() throws IOException {
    byte[] pdf =
        Pdfs.of(
            """
            DP 0 40000 40000 0 0 -40000
            DFr 0 0 65535
            x X pdf: background pagefill
            DFr 65535 0 0
            V80000
            x X pdf: background fill 50000z 30000z 300000z 700000z 0
            x X pdf: background footnote -200000z
            p2
            V200000
            x X pdf: background off
            p3
            x X pdf: background off
            """);
    BufferedImage first = Pdfs.picture(pdf, 1);
    assertEquals(0, Pdfs.rgb(first, 90, 100));
    assertEquals(BLUE, Pdfs.rgb(first, 200, 78));
    assertEquals(RED, Pdfs.rgb(first, 200, 590));
    assertEquals(BLUE, Pdfs.rgb(first, 200, 594));
    BufferedImage second = Pdfs.picture(pdf, 2);
    assertEquals(RED, Pdfs.rgb(second, 200, 32));
    assertEquals(BLUE, Pdfs.rgb(second, 200, 202));
    assertEquals(WHITE, Pdfs.rgb(Pdfs.picture(pdf, 3), 200, 100));
  }

  @Test
  void rawPostScriptWarnsOnceAndOnlyIfItDraws() {
    Pdfs.of("x X ps: def /mark { stroke } def\nx X ps: exec 1 setflat");
    String draws = "x X ps: exec 0 0 lineto stroke\nx X ps: exec (a) show";
    assertEquals(1, Pdfs.run(Pdfs.bare(), draws).diagnostics().size());
  }
}
