package org.platen.pcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.devfont.Font;
import org.platen.devfont.FontLibrary;
import org.platen.devfont.Glyph;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

/** Black lj4 input gives the bytes of GNU's grolj4. */
class Grolj4Test {
  private static final String GNU = "/usr/bin/grolj4";
  private static final List<String> FONTS = List.of("TR", "TBI", "CR", "CB", "LGR", "S", "UR");

  private static Converter.Builder installed() {
    return Converter.builder(List.of(new PclDriver()));
  }

  private static void assertSameBytes(Converter.Builder builder, String input, String... flags)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(GNU));
    command.addAll(List.of(flags));
    byte[] bytes = input.getBytes(ISO_8859_1);
    byte[] expected = Tools.output(bytes, command.toArray(String[]::new));
    byte[] actual = Grout.convert(builder, bytes).bytes();
    assertEquals(new String(expected, ISO_8859_1), new String(actual, ISO_8859_1));
  }

  @Test
  void formattedManualPage() throws IOException {
    Tools.require(GNU);
    String source = Files.readString(Tools.sample("greet.1"));
    assertSameBytes(installed(), new String(Tools.format(source, "-man", "-Tlj4"), ISO_8859_1));
  }

  @Test
  void everyPaperEitherWayUp() throws IOException {
    String page = Jobs.lj4("tword\nDl 100 100");
    for (String paper : "a4 B5 c5 com10 DL executive legal letter monarch".split(" ", -1)) {
      assertSameBytes(installed().paper(paper), page, "-p", paper);
      assertSameBytes(installed().paper(paper).landscape(true), page, "-l", "-p", paper);
    }
  }

  @Test
  void blackInAnySchemeAddsNothingEvenInColour() throws IOException {
    String page = Jobs.lj4("mr 0 0 0\nta\nDFg 0\nDC 100\nmk 0 0 0 65535\nDl 5 5\nDR 5 5");
    assertSameBytes(installed(), page);
    assertSameBytes(installed().option("color"), page);
  }

  @Test
  void dropInTakesEveryFlagAndMakesEachFileAJob(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("a"), Jobs.lj4("ta\nDl 100 0")).toString();
    byte[] none = {};
    String platen = Tools.root().resolve("platen").toString();
    String dropIn =
        new String(Tools.output(none, platen, "--drop-in-path"), UTF_8).strip() + "/grolj4";
    assertEquals(
        Tools.run(none, GNU, "-c3", "-d", "2", "-lplegal", "-w100", file, file).text(),
        Tools.run(none, dropIn, "-c3", "-d", "2", "-lplegal", "-w100", file, file).text());
    assertEquals(
        Tools.run(none, GNU, "-d1", file).text(), Tools.run(none, dropIn, "-d", file).text());
  }

  @Test
  void randomGlyphsMovesAndDrawings() throws IOException {
    Tools.require(GNU);
    FontLibrary library = new FontLibrary(List.of(), true);
    List<Font> fonts = new ArrayList<>();
    for (String name : FONTS) {
      fonts.add(library.font(Objects.requireNonNull(library.device("lj4")), name));
    }
    for (int seed = 0; seed < 10; seed++) {
      assertSameBytes(installed(), Jobs.lj4(commands(new Random(seed), fonts)));
    }
  }

  private static String commands(Random random, List<Font> fonts) {
    StringBuilder page = new StringBuilder();
    for (int i = 0; i < fonts.size(); i++) {
      page.append("x font ").append(i + 1).append(' ').append(fonts.get(i).name()).append('\n');
    }
    for (int i = 0; i < 1000; i++) {
      page.append(
          switch (random.nextInt(14)) {
            case 0, 1, 2 -> glyph(random, fonts);
            case 3 -> "f" + (1 + random.nextInt(5)) + (random.nextBoolean() ? "\ntab" : "\nu7 ab");
            case 4 -> "s" + (random.nextBoolean() ? 40 : 1 + random.nextInt(400));
            case 5 -> "H" + random.nextInt(9000) + "\nV" + random.nextInt(9000);
            case 6 -> "D" + pick(random, "lR") + offsets(random, 2);
            case 7 -> "D" + pick(random, "cC") + offsets(random, 1);
            case 8 ->
                "D" + pick(random, "eE") + offsets(random, 1) + " " + random.nextInt(-99, 99) + "1";
            case 9 -> "Da" + offsets(random, 4);
            case 10 -> "D" + pick(random, "~pP") + offsets(random, 2 * random.nextInt(1, 5));
            case 11 -> "Dt " + (random.nextBoolean() ? -1 : random.nextInt(50)) + " 0";
            case 12 -> random.nextInt(10) == 0 ? "p" + i : "n40 0";
            default -> "x X papersize=5i,5i";
          });
      page.append('\n');
    }
    return page.toString();
  }

  private static String glyph(Random random, List<Font> fonts) {
    int position = random.nextInt(fonts.size());
    List<Glyph> glyphs = fonts.get(position).glyphs();
    return "f" + (position + 1) + "\nN" + glyphs.get(random.nextInt(glyphs.size())).code();
  }

  private static char pick(Random random, String letters) {
    return letters.charAt(random.nextInt(letters.length()));
  }

  private static String offsets(Random random, int count) {
    StringBuilder offsets = new StringBuilder();
    for (int i = 0; i < count; i++) {
      offsets.append(' ').append(random.nextInt(4) == 0 ? 0 : random.nextInt(-900, 900));
    }
    return offsets.toString();
  }
}
