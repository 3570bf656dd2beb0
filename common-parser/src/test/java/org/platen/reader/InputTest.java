package org.platen.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.platen.testing.Grout;
import org.platen.testing.Trace;

/** Files as people keep them, files of the wrong kind, and the limits. */
class InputTest {
  private static final String PAGE = Grout.typeset("ps", "tone\nx X two\n+three\nq");

  private static Grout.Result read(byte[] input) {
    return Grout.convert(Trace.converter(), input);
  }

  private static Grout.Result read(String input) {
    return Grout.convert(Trace.converter(), input);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void everyFormOfAFileReadsTheSame() throws IOException {
    List<byte[]> forms = new ArrayList<>();
    for (String text :
        List.of(
            PAGE.replace("\n", "\r\n"),
            PAGE.replace("\n", "\r"),
            PAGE.replace("\n", " \t\n"),
            PAGE.strip(),
            "\uFEFF" + PAGE)) {
      for (Charset charset :
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
        forms.add(text.getBytes(charset));
        forms.add(gzip(text.getBytes(charset)));
      }
    }
    for (byte[] form : forms) {
      assertEquals(read(PAGE).text(), read(form).text());
      assertEquals(read(PAGE).messages(), read(form).messages());
    }
    assertEquals(read(PAGE).text(), read(PAGE.replace("\n", "\n\n")).text());
  }

  @Test
  void joinedDocumentsAreAllKept() throws IOException {
    String twice = read(PAGE).text().repeat(2);
    assertEquals(twice, read(PAGE + PAGE).text());
    assertEquals(twice, read(PAGE.strip() + PAGE).text());
    assertEquals(twice, read(PAGE + "\uFEFF" + PAGE).text());
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip(PAGE.getBytes(StandardCharsets.UTF_8)));
    members.write(gzip(PAGE.getBytes(StandardCharsets.UTF_8)));
    assertEquals(twice, read(members.toByteArray()).text());
  }

  @Test
  void inputThatEndsEarlyKeepsItsPageAndFails() {
    Grout.Result result = read(PAGE.substring(0, PAGE.indexOf("x X")) + "n40");
    assertTrue(result.failed());
    assertTrue(result.text().endsWith("to 86440\nend 72000\n"), result.text());
    assertEquals(
        "-:14: error: the input ends before 'x stop'; the output holds what came before",
        result.messages());
  }

  @ParameterizedTest
  @CsvSource({
    ".TH LS 1,roff source",
    "%PDF-1.7,is PDF",
    "%!PS-Adobe-3.0,is PostScript",
    "<!DOCTYPE html>,HTML",
    "a\1b,binary",
    "Dear Sir,begins with 'x T'"
  })
  void wrongKindOfFileIsNamedInOneLine(String start, String kind) {
    Grout.Result result = read(start + "\nmore\n");
    assertTrue(result.failed());
    assertEquals(1, result.diagnostics().size());
    assertTrue(
        result.messages().contains(kind) && result.messages().contains("groff -Z"),
        result.messages());
    assertEquals("", result.text());
  }

  static Stream<String> pastLimits() {
    return Stream.of(
        "H99999999999",
        "V900000000",
        "s30000000",
        "x H 30000000",
        "f200000",
        "u700000000 abc",
        "Dl 0 800000000",
        "D~" + " 1 -1".repeat(100_001),
        "C" + "a".repeat(2000),
        "x X papersize=999999i,1i",
        "t" + "a".repeat(17 << 20),
        "x X a" + ("\n+" + "a".repeat(1 << 20)).repeat(17));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastLimits")
  void refusalNamesTheLimitAndEndsThePage(String command) {
    Grout.Result result = read(Grout.typeset("ps", command));
    assertTrue(result.failed());
    assertTrue(result.messages().contains("past the limit of"), result.messages());
    assertTrue(result.text().contains("\nend "));
  }

  @Test
  void terminalsPageMayBeEndlessButNotEmpty() {
    assertFalse(read(Grout.terminal("utf8", "v3000000\nta\n".repeat(9))).failed());
    assertTrue(read(Grout.terminal("utf8", "v3000000\n".repeat(2))).failed());
  }

  @Test
  void gzipBombIsRefused() throws IOException {
    byte[] bomb = gzip(Grout.typeset("ps", "\n".repeat(40 << 20)).getBytes(StandardCharsets.UTF_8));
    assertTrue(read(bomb).messages().contains("expands past the limit"));
  }

  @Test
  void fontAndDeviceNamesAreNotPaths() {
    assertTrue(read(Grout.typeset("ps", "x font 9 ../devps/TR")).failed());
    assertTrue(read(Grout.typeset("../font/devps", "")).failed());
  }
}
