package org.platen.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

class FileTest {
  @ParameterizedTest
  @CsvSource({
    "pdfver, 1.7, %PDF-1.7, true, true",
    "pdfver, 1.4, %PDF-1.4, false, true",
    "format-options, 3, %PDF-1.7, false, false",
    "debug-pdf, '', %PDF-1.7, false, false"
  })
  void everyLayoutIsSound(
      String option, String value, String header, boolean objectStreams, boolean compressed)
      throws IOException {
    byte[] tour = Files.readAllBytes(Tools.sample("tour.grout"));
    byte[] pdf = Pdfs.quietly(Grout.convert(Pdfs.bare().option(option, value), tour));
    assertTrue(Pdfs.latin1(pdf).startsWith(header));
    assertEquals(objectStreams, Pdfs.latin1(pdf).contains("/ObjStm"));
    assertEquals(compressed, Pdfs.latin1(pdf).contains("/FlateDecode"));
    Pdfs.tool(pdf, "qpdf", "--check", "@");
    assertTrue(Pdfs.popplerText(pdf).startsWith("A Tour of Platen"));
  }

  @Test
  void longDocumentIsTheSameEveryTime() throws IOException {
    String pages = ("p1\nV72000\n" + "H72000\ntwords\nv100\n".repeat(40)).repeat(600);
    byte[] pdf = Pdfs.of(pages);
    assertArrayEquals(pdf, Pdfs.of(pages));
    Pdfs.tool(pdf, "qpdf", "--check", "@");
    try (PDDocument document = Pdfs.open(pdf)) {
      assertEquals(601, document.getNumberOfPages());
    }
  }

  @Test
  void statisticsEndTheFile() {
    String pdf = Pdfs.latin1(Pdfs.of(Pdfs.bare().option("statistics"), "p2"));
    assertTrue(pdf.endsWith("%%EOF\n% Pages=2\n"));
  }

  @Test
  void warningsCanBeFatal() {
    String commands = "x X pdf: switchtopage nowhere";
    assertFalse(Pdfs.run(Pdfs.bare(), commands).failed());
    assertTrue(Pdfs.run(Pdfs.bare().option("fatal-warnings"), commands).failed());
  }

  @Test
  void jumbledControlsGiveASoundFile() throws IOException {
    List<String> starts =
        List.of(
            "pdf: markstart 1 2 3 /Subtype /Link",
            "pdf: markend",
            "pdf: marksuspend",
            "pdf: markrestart",
            "pdf: background",
            "pdf: pagename",
            "pdf: switchtopage",
            "pdf: pagenumbering",
            "pdf: transition BLOCK",
            "pdf: xrev",
            "ps: exec %%%%PAUSE",
            "ps: exec grestore",
            "ps: exec gsave currentpoint 2 copy translate 33 rotate neg exch neg exch translate",
            "ps: exec [/Rect [0 0 1 1] @ /ANN pdfmark",
            "ps: exec [/Level 3 @ /OUT pdfmark",
            "ps: exec [/Dest /a @ /DEST pdfmark",
            "ps: exec [@ /DOCINFO pdfmark",
            "ps: exec [@ /DOCVIEW pdfmark");
    String[] words =
        ("/Title (a\\))|/Dest /a|/Dest (#é%)|/View [/XYZ 1]|/View 3|/Page 99|/Page /Prev|/ /|top"
                + "|off|fillbox 1 2 3 4|-5|/Title <FEFFD800>|/File (>>)|/A << /S /x >>|)|Fly")
            .split("\\|", -1);
    Random random = new Random(7);
    StringBuilder commands = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      StringBuilder arguments = new StringBuilder();
      for (int n = random.nextInt(3); n > 0; n--) {
        arguments.append(' ').append(words[random.nextInt(words.length)]);
      }
      String start = starts.get(random.nextInt(starts.size()));
      commands.append("x X ");
      commands.append(start.contains("@") ? start.replace("@", arguments) : start + arguments);
      commands.append(i % 50 == 0 ? "\np1\nV72000\nH0\n" : "\nta\nDl 10 10\n");
    }
    Grout.Result result = Pdfs.run(Pdfs.bare(), commands.toString());
    assertFalse(result.failed(), result.messages());
    Pdfs.tool(result.bytes(), "qpdf", "--check", "@");
  }
}
