package org.platen.ps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

/** Pages look as they do with grops, also where a document reaches into the prologue. */
class GropsTest {
  private static final String TEXT =
      """
      .sp 1i
      .ps 14
      .vs 18
      AVATAR, WAVY To: \\fBbold\\fP and \\fIitalic\\fP (a\\eb) office \\[u0160] \\(*a\\(*b \\(lh\\(rh \\[eu]
      \\S'15'slanted\\S'0' \\H'24'high\\H'0' x\\u2\\d\\d1\\u \\m[red]red\\m[] a I a I
      and enough words to fill and adjust more than one line of this paragraph.
      .br
      .tkf R 1 2 2 2
      track kerned words AVA
      .tkf R 1 0 2 0
      .br
      """;

  private static final String DRAWINGS =
      """
      .defcolor a cmy .1 .6 .3
      .defcolor b cmyk .1 .2 .8 .4
      .defcolor c gray .5
      .sp 1i
      \\D't 3p'\\D'l 1i 0'\\D'c 1i'\\M[a]\\D'C 1i'\\m[b]\\D'e 1i .5i'\\M[c]\\D'E 1i .5i'
      .sp 1i
      \\D'a .5i 0 0 .5i'\\D'a .3i .1i .5i 0'\\D'~ 1i 1i 1i -1i 1i 1i'
      .sp 2i
      \\m[]\\D'p 1i 0 0 1i'\\M[blue]\\D'P 1i 0 0 1i'\\D'l 0 0'\\h'1i'\\D'c 0'\\D't -1'\\D'l 1i 0'
      .br
      """;

  private static void assertAsGrops(String source, String... options) throws IOException {
    String input = Ps.format(source, options);
    Ps.assertLooksLike(Ps.grops(input), Ps.convert(input));
  }

  @Test
  void textAndDrawings() throws IOException {
    assertAsGrops(TEXT + DRAWINGS);
  }

  @Test
  void landscapeAndLineWidth() throws IOException {
    String input = Ps.format(TEXT + "\\D'l 2i 1i'\n");
    Converter.Builder builder = Ps.builder().landscape(true).option("line-width", "500");
    Ps.assertLooksLike(Ps.grops(input, "-l", "-w500"), Ps.convert(builder, input));
  }

  @Test
  void guessedLengthIsThatOfThePrintersPaper() throws IOException {
    String input = Ps.page("tword");
    Converter.Builder builder = Ps.builder().paper("a3").option("workarounds", "16");
    String guessed = Ps.convert(builder.option("guess-length"), input);
    String paper = "<</PageSize[612 792]>>setpagedevice\n";
    Ps.assertLooksLike(Ps.convert(input), paper + guessed);
  }

  @Test
  void momUnderlines() throws IOException {
    String source =
        """
        .PRINTSTYLE TYPESET
        .START
        .PP
        Plain, then
        .UNDERLINE
        a wavy AVATAR \\f[I]to have\\f[P] underlined over more than one line of text, so that
        the spaces are stretched too, as I a
        .UNDERLINE OFF
        and plain again.
        """;
    assertTrue(Ps.format(source, "-mom").contains("decorline"));
    assertAsGrops(source, "-mom");
  }

  @Test
  void pageHookRunsUnderEveryPage() throws IOException {
    assertAsGrops(
        """
        .de XX
        ps: mdef 2
        /word (COPY) def
        /BPhook { gsave .8 setgray /Times-Bold findfont 150 scalefont setfont
        50 600 moveto word show grestore 0 setlinecap } def
        ..
        .devicem XX
        one \\D't 20p'\\D'l 1i 0'
        .bp
        two
        """);
  }

  @Test
  void codeRunsAtTheCurrentPointAndItsStatePersists(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("code.ps"), "0 36000 u rlineto\rstroke");
    assertAsGrops(
        """
        .sp 1i
        \\m[red]\\X'ps: exec 5 setlinewidth 72000 u 0 rlineto stroke'\\m[]a\\X'ps: file %s'
        \\X'ps: exec 0 1 0 setrgbcolor'green \\X'ps: exec (Direct) show'
        .br
        \\X'ps: invis'hidden\\X'ps: endinvis'
        \\X'ps: exec gsave currentpoint 2 copy translate 30 rotate neg exch neg exch translate'\\
        turned\\X'ps: exec grestore' straight
        """
            .formatted(file));
  }

  @Test
  void gnusPrologueServesOurPages() throws IOException {
    Tools.require("/usr/share/groff/current/font/devps/prologue");
    String input = Ps.format(TEXT + DRAWINGS);
    String code = Ps.convert(Ps.builder().option("prologue", "prologue"), input);
    assertFalse(code.contains("platen.page"));
    Ps.assertLooksLike(Ps.grops(input), code);
  }

  @Test
  void missingPrologueIsAnError() {
    Grout.Result result = Grout.convert(Ps.builder().option("prologue", "none"), Ps.page("ta"));
    assertTrue(result.failed());
    assertTrue(result.messages().contains("cannot find the prologue 'none'"), result.messages());
  }

  @Test
  void slantedSymbolAndReversedDingbatsNeedNoFiles() throws IOException {
    String input = Ps.format(".sp 1i\n.ps 60\n\\(*a\\(*b\\(lh\\(rh\\(lh\\(lh\n");
    String code = Ps.convert(Ps.builder().systemFonts(false), input);
    assertTrue(code.contains("/BuildChar"));
    Ps.assertLooksLike(Ps.grops(input), code);
  }

  @Test
  void eachColourSchemeHasItsOperator() throws IOException {
    String probe = "x X ps: exec currentcolorspace 0 get =\n";
    String input =
        Ps.page(
            String.join(
                probe, "mr 1 2 3\n", "mc 1 2 3\n", "mg 9\n", "mk 1 2 3 4\n", "md\n", "tend"));
    assertEquals(
        "DeviceRGB\nDeviceCMYK\nDeviceGray\nDeviceCMYK\nDeviceGray\n",
        Ps.printed(Ps.convert(input)));
  }
}
