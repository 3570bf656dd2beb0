package org.platen.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.testing.Grout;

class OptionsTest {
  private static final String TWO_SECTIONS =
      Html.input(
          "H0|@.NH 1|tOne|@.eo.h|n40 0|V120|H0|@.br|x X html:<a href=\"#end\">|C'e|x X html:</a>"
              + "|n40 0|V200|H0|@.br|@.NH 1|tTwo|@.eo.h|n40 0|V280|H0|@.br"
              + "|x X html:<a name=\"end\"></a>|s12|tlast");

  private static String text(Converter.Builder builder) {
    return Grout.convert(builder, TWO_SECTIONS).text();
  }

  private static Document page(Converter.Builder builder) {
    return Jsoup.parse(text(builder));
  }

  @Test
  void eachPartOfTheFrameCanBeLeftOut() {
    String whole = text(Html.builder());
    assertTrue(whole.contains("<!-- CreationDate: Tue Nov 14 22:13:20 2023 -->"));
    for (String[] pair :
        new String[][] {
          {"no-date", "CreationDate"},
          {"no-creator", "Creator"},
          {"no-contents", "<nav"},
          {"no-rules", "<hr"},
          {"fragment", "<head"},
          {"bold-headings", "<h2"}
        }) {
      assertTrue(whole.contains(pair[1]), pair[1]);
      assertFalse(text(Html.builder().option(pair[0])).contains(pair[1]), pair[0]);
    }
  }

  @Test
  void linkedStyleSheetReplacesTheEmbeddedOne() {
    Document page = page(Html.builder().option("css", "a.css"));
    assertEquals(List.of("a.css"), page.select("link[rel=stylesheet]").eachAttr("href"));
    assertTrue(page.select("style").isEmpty());
  }

  @Test
  void anchorsMayBeNumbered() {
    Document page = page(Html.builder().option("numbered-anchors"));
    assertEquals(List.of("heading1", "heading2"), page.select("h2").eachAttr("id"));
  }

  @Test
  void asciiUsesCharacterReferences() {
    assertTrue(text(Html.builder().option("encoding", "ASCII")).contains(">&#233;<"));
  }

  @Test
  void sizesAreRelativeToTheBase() {
    assertEquals("last", page(Html.builder()).select("p .larger").text());
    assertEquals("é", page(Html.builder().option("base-size", "12")).select("p small").text());
  }

  @Test
  void splitPagesLeadToEachOther(@TempDir Path folder) throws IOException {
    Path input = Files.writeString(folder.resolve("in.grout"), TWO_SECTIONS);
    Html.builder().option("split", "doc").build().convert(input, folder.resolve("doc.html"));
    assertEquals(
        List.of("doc-1.html#One", "doc-2.html#Two"),
        Jsoup.parse(folder.resolve("doc.html")).select(".contents a").eachAttr("href"));
    Document first = Jsoup.parse(folder.resolve("doc-1.html"));
    assertEquals(List.of("doc-2.html#end"), first.select("p a").eachAttr("href"));
    assertEquals("doc-2.html", first.select("a[rel=next]").attr("href"));
    Document second = Jsoup.parse(folder.resolve("doc-2.html"));
    assertEquals("doc-1.html", second.select("a[rel=prev]").attr("href"));
    assertEquals(1, second.select("#end").size());
  }

  @Test
  void untrustedInputCannotAskForFiles() {
    String input = TWO_SECTIONS.replace("x X devtag:.NH", "x X devtag:.job-name x\nx X devtag:.NH");
    Grout.Result result = Grout.convert(Html.builder().safe(true), input);
    assertFalse(result.failed());
    assertTrue(result.text().contains("last"));
  }
}
