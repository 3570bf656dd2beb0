package org.platen.cli;

import java.io.IOException;
import java.util.List;
import org.platen.device.Option;

/** {@code platen --add-font} and its kin. */
final class FontCommand {
  static final List<Option> OPTIONS = List.of();

  private FontCommand() {}

  static boolean isAskedFor(Arguments arguments) {
    return false;
  }

  static int run(Arguments arguments, Command command) throws IOException {
    command.say("this build cannot add fonts");
    return Command.FAILURE;
  }
}
