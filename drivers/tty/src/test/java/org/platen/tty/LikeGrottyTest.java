package org.platen.tty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.platen.Converter;
import org.platen.testing.Grout;
import org.platen.testing.Tools;

/** Random pages must come out as the installed grotty writes them. */
class LikeGrottyTest {
  private static String command(Random random, boolean unicode) {
    int n = random.nextInt(4);
    return switch (random.nextInt(14)) {
      case 0 -> "H" + 24 * random.nextInt(12);
      case 1 -> "V" + 40 * (1 + n);
      case 2 -> "f" + (1 + n);
      case 3 ->
          List.of("m", "DF").get(random.nextInt(2))
              + List.of("d", "r 65535 0 0", "g 0", "k 0 0 65535 0").get(n);
      case 4 -> "H96\nDl " + 24 * (random.nextInt(7) - 3) + " 0";
      case 5 -> "V120\nDl 0 " + 40 * (n - 2);
      case 6 -> "x u " + n % 2;
      case 7 -> "wh48";
      case 8 -> unicode ? List.of("Cu30E9\nh48", "Cem\nh24", "N65", "Cu0065_0301").get(n) : "Clq";
      case 9 -> "Dp 48 0 0 40 -48 0\nv-40";
      case 10 -> "u24 ab";
      default -> "t" + "ab_c".substring(n);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "utf8,''",
    "ascii,''",
    "latin1,c",
    "cp1047,d",
    "utf8,c",
    "utf8,cbou",
    "utf8,i",
    "utf8,r",
    "utf8,cB",
    "utf8,cU",
    "utf8,cu",
    "utf8,f",
    "utf8,o"
  })
  void sameBytes(String device, String flags) throws IOException {
    Tools.require("grotty", "/usr/share/groff/current/font/dev" + device);
    Random random = new Random(flags.hashCode());
    StringBuilder pages = new StringBuilder();
    for (int page = 0; page < 200; page++) {
      for (int i = random.nextInt(10); i > 0; i--) {
        pages.append(command(random, device.equals("utf8"))).append('\n');
      }
      pages.append("V240\np2\nV40\nH0\n");
    }
    byte[] input = Grout.terminal(device, pages.toString()).getBytes(StandardCharsets.UTF_8);
    TtyDriver driver = new TtyDriver();
    Converter.Builder builder = Converter.builder(List.of(driver));
    driver.options().stream()
        .filter(o -> flags.indexOf(o.letter()) >= 0)
        .forEach(o -> builder.option(o.name()));
    assertEquals(
        new String(Tools.output(input, "grotty", "-" + flags), StandardCharsets.ISO_8859_1),
        new String(Grout.convert(builder, input).bytes(), StandardCharsets.ISO_8859_1));
  }
}
