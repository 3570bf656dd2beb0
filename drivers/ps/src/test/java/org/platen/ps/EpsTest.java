package org.platen.ps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

class EpsTest {
  private static String assertTight(Converter.Builder builder, String commands) throws IOException {
    Tools.require("/usr/share/fonts/type1/urw-base35");
    String code = Ps.convert(builder.option("eps"), Ps.page("H200000\nV300000\n" + commands));
    double[] found = Ps.inkBox(code);
    assertArrayEquals(found, Ps.numbers(code, "%%HiResBoundingBox:"), 0.2, commands);
    assertArrayEquals(found, Ps.numbers(code, "%%BoundingBox:"), 1.05, commands);
    return code;
  }

  @Test
  void boxIsTightRoundText() throws IOException {
    for (String text :
        List.of(
            "t1.",
            "f2\ns90000\ntjf",
            "s50000\nx Slant 30\nx Height 90000\ntHg",
            "x font 5 SS\nf5\ns70000\nC*b",
            "x font 5 ZDR\nf5\ns70000\nClh",
            "s70000\nx X pdf: xrev\ntfj")) {
      assertTight(Ps.builder(), text);
    }
  }

  @Test
  void boxIsTightRoundDrawings() throws IOException {
    for (String drawing :
        List.of(
            "Dl 0 0",
            "Dt 0 0\nDl 50000 0",
            "Dc 50000",
            "DE 90000 20000",
            "Da 30000 0 0 -30000",
            "D~ 30000 -90000 30000 90000",
            "x X ps: exec 0 setlinejoin 2 setlinecap\nDp 90000 20000 -90000 20000\nDl -9000 9000",
            "Dl 9000 0\nDFg 65535\nDC 90000",
            "x X ps: exec gsave currentpoint 2 copy translate 40 rotate neg exch neg exch"
                + " translate\nDe 90000 20000\nx X ps: exec grestore\nV320000\ntlevel")) {
      assertTight(Ps.builder(), "Dt 8000 0\n" + drawing);
    }
  }

  @Test
  void figureLeavesThePrinterAlone() throws IOException {
    Converter.Builder builder = Ps.builder().landscape(true).option("copies", "3");
    String code = assertTight(builder.option("duplex", "long"), "tword");
    assertTrue(code.startsWith("%!PS-Adobe-3.0 EPSF-3.0\n"));
    for (String absent : List.of("%%BeginFeature", "#copies", "%%DocumentMedia")) {
      assertFalse(code.contains(absent), absent);
    }
    assertEquals("0\n3\n", Ps.printed(code + "count = countdictstack =\n"));
  }

  @Test
  void laterPagesAreLeftOutWithAWarning() throws IOException {
    String input = Ps.page("tone\np2\nV72000\nttwo");
    Grout.Result result = Grout.convert(Ps.builder().format("eps"), input);
    assertTrue(result.messages().contains("EPS holds one page"));
    assertEquals("one", Ps.text(result.text()));
    assertEquals("two", Ps.text(Ps.convert(Ps.builder().format("eps").pages("2"), input)));
  }

  @Test
  void figureCanBeImportedAgain(@TempDir Path folder) throws IOException {
    String input = Ps.page("s30000\ntFigure\nDc 40000");
    Files.writeString(folder.resolve("f.eps"), Ps.convert(Ps.builder().format("eps"), input));
    String outer = Ps.page("H0\nV792000\nx X ps: import f.eps 0 0 612 792 612000");
    Ps.assertLooksLike(
        Ps.convert(input), Ps.convert(Ps.builder().pictureFolder(folder.toFile()), outer));
  }
}
