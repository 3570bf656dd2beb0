package org.platen.pcl;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.platen.Converter;
import org.platen.testing.Grout;

/** Whatever the input, the output holds only the commands that {@link Printout} knows. */
class AnyInputTest {
  /** Each # stands for a number. */
  private static final List<String> COMMANDS =
      List.of(
          "H#\nV#",
          "s#",
          "x H #",
          "x S #",
          "f1",
          "f2",
          "p#",
          "tabc",
          "t\033%-12345X@PJL",
          "u# ab",
          "N#",
          "Cu2190",
          "Cu001B",
          "mg #",
          "DFr # # #",
          "Dt # 0",
          "Dl # #",
          "DC #",
          "De # #",
          "Da # # # #",
          "D~ # # # #",
          "DP # # # #",
          "DR # #",
          "x X pdf: xrev",
          "x X papersize=#p,#p",
          "x X pdf: background fillbox #p #p #p #p #p",
          "x X ps: exec gsave currentpoint 2 copy translate # rotate neg exch neg exch translate",
          "x X ps: exec grestore",
          "x X ps: exec # setlinecap");

  private static final int[] NUMBERS = {0, 1, -1, 2, 27, 89, -89, 300, 4000, 65535, -70000, 900000};

  @Test
  void oddCommandsGiveWellFormedJobs(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      StringBuilder commands = new StringBuilder();
      for (int i = 0; i < 60; i++) {
        for (char c : (COMMANDS.get(random.nextInt(COMMANDS.size())) + "\n").toCharArray()) {
          commands.append(c == '#' ? "" + NUMBERS[random.nextInt(NUMBERS.length)] : "" + c);
        }
      }
      Converter.Builder builder = Jobs.laserJet(folder);
      if (random.nextBoolean()) {
        builder.option("color");
      }
      String page = commands.toString();
      String input = seed % 2 == 0 ? Jobs.lj4(page) : Grout.typeset("pdf", page);
      assertFalse(new Printout(Grout.convert(builder, input).bytes()).pages.isEmpty(), input);
    }
  }
}
