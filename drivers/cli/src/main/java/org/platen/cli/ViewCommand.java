package org.platen.cli;

import java.io.IOException;
import java.util.List;
import org.platen.device.Option;

/** {@code platen --view} and the {@code gxditview} drop-in. */
final class ViewCommand extends Command {
  static final Option VIEW = Option.flag("view", "preview in a browser");
  static final List<Option> OPTIONS = List.of(VIEW);

  ViewCommand(Host host) {
    super("gxditview", host);
  }

  @Override
  int run(List<String> words) throws IOException {
    throw new IllegalArgumentException("this build has no previewer");
  }

  static int run(Arguments arguments, Command command) throws IOException {
    command.say("this build has no previewer");
    return FAILURE;
  }
}
