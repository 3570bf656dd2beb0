package org.platen.ps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.testing.Grout;

class StructureTest {
  private static final String THREE_PAGES =
      Ps.page("mr 65535 0 0\ntone\np2\nV72000\nttwo\nf2\ns20000\ntmore\np7\nV90000\ntthree");

  @Test
  void headerListsPagesMediaAndResources() {
    String code = Ps.convert(Ps.builder().landscape(true), THREE_PAGES);
    assertTrue(code.startsWith("%!PS-Adobe-3.0\n"));
    assertTrue(code.endsWith("\n%%EOF\n"));
    for (String comment :
        List.of(
            "%%CreationDate: Tue Nov 14 22:13:20 2023",
            "%%LanguageLevel: 2",
            "%%DocumentNeededResources: font Times-Roman\n%%+ font Times-Italic",
            "%%IncludeResource: font Times-Italic",
            "%%Pages: 3",
            "%%DocumentMedia: Letter 612 792 0 () ()",
            "%%Orientation: Landscape",
            "%%Page: 7 3")) {
      assertTrue(code.contains("\n" + comment + "\n"), comment);
    }
  }

  @Test
  void fixedTimeIgnoresTheZone() {
    String code = Ps.convert(Ps.builder().option("time-zone", "Asia/Tokyo"), Ps.page("ta"));
    assertTrue(code.contains("%%CreationDate: Tue Nov 14 22:13:20 2023\n"));
  }

  @Test
  void pagesAreIndependent() throws IOException {
    String code = Ps.convert(THREE_PAGES);
    List<Ps.Sheet> whole = Ps.render(code);
    String chosen = Ps.filter(code, "psselect", "-q", "-p3,2");
    Ps.assertLookAlike(List.of(whole.get(2), whole.get(1)), Ps.render(chosen));
    String twoUp = Ps.filter(code, "psnup", "-q", "-2", "-pletter");
    assertEquals(2, Ps.render(twoUp).size());
    assertEquals("one two more three", Ps.text(twoUp));
  }

  @Test
  void severalDocumentsMakeOneAndKeepTheirOwnDefinitions() throws IOException {
    String hook = "x X ps: def /BPhook { 100 100 50 50 rectfill } def\n";
    String silence = "x X ps: def grops begin /Q { pop pop pop } def end\n";
    List<String> inputs = List.of(Ps.page("ta"), Ps.page(hook + silence + "tb"), Ps.page("tc"));
    String code = Ps.convert(String.join("", inputs));
    assertEquals(1, Ps.count(code, "%!PS"));
    assertEquals(1, Ps.count(code, "%%Page: 1 3"));
    List<Ps.Sheet> apart = new ArrayList<>();
    for (String input : inputs) {
      apart.addAll(Ps.render(Ps.convert(input)));
    }
    Ps.assertLookAlike(apart, Ps.render(code));
  }

  @Test
  void paperMayChangeFromPageToPage() throws IOException {
    String code = Ps.convert(Ps.page("ta\np2\nx X papersize=5i,3i\nV72000\nH72000\nta"));
    assertTrue(code.contains("%%DocumentMedia: Letter 612 792 0 () ()\n%%+ w360h216 360 216 0"));
    List<Ps.Sheet> sheets = Ps.render(code);
    assertEquals(792, sheets.get(0).height());
    Ps.assertLookAlike(
        Ps.render(Ps.convert(Ps.builder().paper("3i,5i"), Ps.page("ta"))), sheets.subList(1, 2));
  }

  @Test
  void copiesDuplexAndManualFeedAreAskedFor() throws IOException {
    Converter.Builder builder =
        Ps.builder().option("copies", "2").option("duplex", "short").option("manual-feed");
    String code = Ps.convert(builder, Ps.page("ta"));
    assertTrue(code.contains("%%Requirements: numcopies(2) duplex(tumble) manualfeed\n"));
    assertEquals(2, Ps.render(code).size());
    String spy = "/setpagedevice { { exch 20 string cvs print ( ) print == } forall } def\n";
    List<String> asked = Ps.printed(spy + code).lines().toList();
    assertTrue(asked.containsAll(List.of("Duplex true", "Tumble true", "ManualFeed true")));
  }

  @Test
  void workaroundsChangeTheComments(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("f"), "%!PS\n%%EndProlog\n%%Page: x 1\n%%Trailer\n");
    String input = Ps.page("x X ps: file f");
    String usual = Ps.convert(Ps.builder().pictureFolder(folder.toFile()), input);
    assertEquals(2, Ps.count(usual, "%!"));
    assertEquals(2, Ps.count(usual, "%%Trailer"));
    String code =
        Ps.convert(Ps.builder().pictureFolder(folder.toFile()).option("workarounds", "31"), input);
    assertTrue(code.startsWith("%!PS-Adobe-2.0\n"));
    assertTrue(code.contains("%%EndProlog\n%%Page: 1 1"));
    for (String once : List.of("%!", "%%Trailer", "%%EndProlog", "%%Page:")) {
      assertEquals(1, Ps.count(code, once), once);
    }
    for (String absent : List.of("%%BeginSetup", "%%DocumentMedia", "PageSize", "<<")) {
      assertFalse(code.contains(absent), absent);
    }
  }

  @Test
  void documentWithoutPagesIsWellFormed() throws IOException {
    String code = Ps.convert("x T ps\nx res 72000 1 1\nx init\nx trailer\nx stop\n");
    assertTrue(code.contains("%%Pages: 0\n"));
    assertEquals("0\n3\n", Ps.printed(code + "count = countdictstack =\n"));
  }

  @Test
  void movedPagesComeWhereTheyBelong() throws IOException {
    String commands =
        "x X pdf: pagename cover\ntcover\np2\nV72000\ntbody\nx X pdf: switchtopage after cover\n"
            + "p3\nV72000\ntcontents";
    assertEquals("cover contents body", Ps.text(Ps.convert(Grout.typeset("pdf", commands))));
  }

  @Test
  void safeOutputHoldsNoneOfTheDocumentsCode(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("p.eps"), "%!PS\n(intruder) =\n");
    String input =
        Ps.page(
            """
            x X ps: def /BPhook { (intruder) show } def
            x X ps: exec (intruder) =
            x X ps: file p.eps
            x X ps: import p.eps 0 0 10 10 72000
            x X ps: exec grestore
            x X ps: exec [/Rect [1 1 9 9] /Action << /S /Launch /F (intruder) >> /ANN pdfmark
            x X ps: exec [/Subtype /Link /Rect [1 1 9 9] /Action /Launch /File (intruder) /ANN pdfmark
            V200000
            tkept""");
    Grout.Result result =
        Grout.convert(Ps.builder().safe(true).pictureFolder(folder.toFile()), input);
    assertFalse(result.text().contains("intruder"));
    assertEquals(2, result.diagnostics().size(), result.messages());
    assertEquals("p.eps kept", Ps.text(result.text()));
  }

  @Test
  void titleStaysText() throws IOException {
    String title = "a) (b\\\n%%EOF é" + "%%Page: ".repeat(100);
    String code = Ps.convert(Ps.builder().title(title), Ps.page("ta"));
    assertEquals(1, Ps.count(code, "%%EOF"));
    assertEquals(1, Ps.count(code, "%%Page:"));
    assertEquals("", Ps.printed(code));
  }
}
