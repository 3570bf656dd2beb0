package org.platen.ps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

/** What {@code ps2pdf} makes of links and bookmarks. */
class MarksTest {
  private static final String GROPDF_MARKS =
      """
      x X ps:exec [/Dest /ls(1) /View [/FitH -60000 u] /DEST pdfmark
      x X ps:exec [/Dest /ls(1) /Title (Caf\\[u00E9]) /Level 1 /OUT pdfmark
      x X ps:exec [/Dest /ls(1) /Title (Child) /Level 2 /OUT pdfmark
      x X pdf: markstart 7000 -2000 0 /Subtype /Link /Action << /Subtype /URI /URI (https://example.org/a(1)) >>
      taaaa
      x X pdf: markend""";

  @TempDir Path folder = Path.of("");

  /** The distilled document as qpdf tells of it, without white space. */
  private String distil(String code) throws IOException {
    Path pdf = Files.writeString(folder.resolve("marks.pdf"), Ps.pdf(code), ISO_8859_1);
    byte[] json = Tools.output(new byte[0], "qpdf", "--json", pdf.toString());
    return new String(json, UTF_8).replaceAll("\\s", "");
  }

  @Test
  void gropdfsMarksBecomeAdobes() throws IOException {
    for (boolean safe : new boolean[] {false, true}) {
      String pdf = distil(Ps.convert(Ps.builder().safe(safe), Grout.typeset("pdf", GROPDF_MARKS)));
      assertTrue(pdf.contains("\"/URI\":\"u:https://example.org/a(1)\""), pdf);
      assertTrue(pdf.contains("\"/Rect\":[72,718,89.76,727]"), pdf);
      assertTrue(pdf.contains("\"/FitH\",732"), pdf);
      assertTrue(pdf.contains("\"title\":\"Child\"}],"), pdf);
      assertTrue(pdf.contains("\"title\":\"Café\""), pdf);
    }
  }

  @Test
  void secondDocumentsBookmarksLeadToItsOwnPages() throws IOException {
    String pdf = distil(Ps.convert(Grout.typeset("pdf", GROPDF_MARKS).repeat(2)));
    Matcher target = Pattern.compile("\"dest\":\\{\"/D\":\\[\"(\\d+R)").matcher(pdf);
    assertEquals(2, target.results().map(found -> found.group(1)).distinct().count(), pdf);
  }

  @Test
  void senselessMarksDoNotEndTheJob() throws IOException {
    String marks = "x X ps:exec [/Rect 3 /ANN pdfmark\nx X ps:exec [/Page -3 /DOCVIEW pdfmark\n";
    assertEquals("kept", Ps.text(Ps.convert(Ps.builder().safe(true), Ps.page(marks + "tkept"))));
  }

  @Test
  void pdfmarksPassThroughAndPrintersIgnoreThem() throws IOException {
    String mark = "[/Rect [0 0 72000 u 9] /Subtype /Link /Action << /Subtype /URI /URI (a:b) >>";
    String code = Ps.convert(Ps.page("x X ps:exec " + mark + " /ANN pdfmark\nta"));
    assertTrue(code.contains(mark));
    assertTrue(distil(code).contains("\"/URI\":\"u:a:b\""));
    String printer =
        "/where { dup /pdfmark eq { pop false } { systemdict /where get exec } ifelse } def\n";
    assertEquals("--cleartomark--\n", Ps.printed(printer + code + "/pdfmark load ==\n"));
  }
}
