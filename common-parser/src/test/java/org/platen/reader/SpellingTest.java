package org.platen.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.platen.testing.Grout;
import org.platen.testing.Trace;

/** The same commands make the same calls, however they are written and however they arrive. */
class SpellingTest {
  /** A command as its tokens; {@code ends} tells what must follow it: "", " " or a line end. */
  record Command(List<String> tokens, String ends) {}

  private static Command simple(String ends, Object... tokens) {
    return new Command(Stream.of(tokens).map(String::valueOf).toList(), ends);
  }

  @Provide
  Arbitrary<List<Command>> commands() {
    Arbitrary<Integer> n = Arbitraries.integers().between(-999, 999);
    Arbitrary<String> word =
        Arbitraries.strings().withChars("abcxyz#+(").ofMinLength(1).ofMaxLength(6);
    Arbitrary<Command> any =
        Arbitraries.oneOf(
            Combinators.combine(Arbitraries.of("h", "v", "H", "V"), n)
                .as((c, i) -> simple("", c, i)),
            word.map(w -> simple(" ", "t", w)),
            Combinators.combine(n, word).as((i, w) -> simple(" ", "u", i, w)),
            word.map(w -> simple("", "c", w.charAt(0))),
            word.map(w -> simple("", "w", "42", w.charAt(0))),
            Arbitraries.of("em", "'e", "u0416").map(name -> simple(" ", "C", name)),
            Arbitraries.integers().between(1, 3).map(i -> simple("", "f", i)),
            Arbitraries.integers().between(65, 90).map(i -> simple("", "N", i)),
            Arbitraries.integers().between(1, 9999).map(i -> simple("", "m", "r", i, 0, i)),
            Arbitraries.integers().between(1, 9999).map(i -> simple("", "s", i)),
            Arbitraries.of(
                simple("", "w"), simple("", "n", 1, 0), simple("", "p", 2), simple("", "m", "d")),
            Combinators.combine(Arbitraries.of("l", "p", "~", "E"), n, n)
                .as((c, x, y) -> simple("\n", "D", c, x, y)),
            Arbitraries.of(
                simple("\n", "D", "F", "g", 7),
                simple("\n", "x", "Slant ", 9),
                simple("\n", "x", "font ", 2, " HB ")));
    return any.list().ofMaxSize(30);
  }

  private static String plainly(List<Command> commands) {
    return commands.stream()
        .map(c -> String.join(" ", c.tokens()))
        .collect(Collectors.joining("\n"));
  }

  private static String anyhow(List<Command> commands, Random random) {
    StringBuilder text = new StringBuilder();
    for (Command command : commands) {
      String last = "";
      for (String token : command.tokens()) {
        boolean numbersTouch = last.matches(".*\\d") && token.matches("\\d.*");
        text.append(numbersTouch ? " " : "").append(pick(random, "", "", " ", "\t ")).append(token);
        last = token;
      }
      text.append(command.ends().isEmpty() ? "" : " ");
      boolean mayStack = !command.ends().equals("\n") && random.nextBoolean();
      text.append(
          mayStack ? "" : pick(random, "\n", "\r\n", "\r", "\n\n", "# tnot h1\n", "\n # x\n"));
    }
    return text.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static InputStream inScraps(String text, Random random) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1 + random.nextInt(7)));
      }
    };
  }

  @Property(tries = 300, seed = "1")
  void spellingAndArrivalDoNotMatter(
      @ForAll("commands") List<Command> commands, @ForAll long seed) {
    Random random = new Random(seed);
    Grout.Result plain = Grout.convert(Trace.converter(), Grout.typeset("ps", plainly(commands)));
    Grout.Result other =
        Grout.convert(
            Trace.converter(), inScraps(Grout.typeset("ps", anyhow(commands, random)), random));
    assertEquals("", plain.messages() + other.messages());
    assertEquals(plain.text(), other.text());
  }
}
