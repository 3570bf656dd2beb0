package org.platen.cli;

import java.io.IOException;
import java.util.List;

/** The {@code pre-grohtml} drop-in. */
final class PreGrohtml extends Command {
  PreGrohtml(Host host) {
    super("pre-grohtml", host);
  }

  @Override
  int run(List<String> words) throws IOException {
    throw new IllegalArgumentException("this build has no pre-grohtml");
  }
}
