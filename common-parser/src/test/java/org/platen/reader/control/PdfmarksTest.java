package org.platen.reader.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.platen.devfont.FontLibrary;
import org.platen.device.Control;

class PdfmarksTest {
  private final Pdfmarks pdfmarks = new Pdfmarks(new FontLibrary(List.of(), false).device("pdf"));

  PdfmarksTest() throws IOException {}

  private Control.Bookmark bookmark(String entries) {
    return (Control.Bookmark) pdfmarks.parse("[" + entries + " /OUT pdfmark");
  }

  private String title(String raw) {
    return bookmark("/Dest /a /Title (" + raw + ") /Level 1").title();
  }

  @Test
  void troffsEscapesLeaveWhatTheyPrint() {
    assertEquals("“it” — café", title("\\(lq\\fIit\\fP\\(rq \\[em]\\ caf\\['e]\\|"));
    assertEquals("The PAUSE big", title("The \\s[-2]PAUSE\\s[0] \\s12\\f(CWbig\\f[]\\s0"));
    assertEquals("-Tps/x", title("\\-Tps\\h'(\\En[.ps]u/\\E*[$K]u*4u)'/\\h'\\w'ab'u'x"));
    assertEquals("\"a\\b Ж", title("\\N'34'\\m[red]a\\eb\\0\\C'u0416'"));
  }

  @Test
  void postScriptsEscapesHoldToo() {
    assertEquals("a (em) \\ b\n", title("a \\(em\\) \\\\ b\\n"));
    assertEquals("é•", title("\\351\\200"));
    assertEquals("Ж\f", title("\\376\\377\\004\\026\\000\\f"));
  }

  @Test
  void titleMayHaveUnbalancedParentheses() {
    assertEquals("1) Start", title("1) Start"));
    assertEquals("Sad :(", title("Sad :("));
  }

  @Test
  void countsOfChildrenGiveLevels() {
    List<Integer> levels =
        Stream.of("/Count 2", "/Count -1", "", "", "")
            .map(count -> bookmark("/Title (t) " + count).level())
            .toList();
    assertEquals(List.of(1, 2, 3, 2, 1), levels);
  }

  @Test
  void codePaintsOnlyWhenItReachesAPaintingOperator() {
    Procedures procedures = new Procedures();
    assertFalse(procedures.paints("/on { /Y { rule } def } def /off { } def /rule{stroke}def off"));
    assertFalse(procedures.paints("off (show) pop /fill pop % stroke"));
    assertTrue(procedures.paints("1 2 on"));
    assertTrue(procedures.paints("true {(x)show} if"));
  }
}
