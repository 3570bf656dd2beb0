package org.platen.devfont.internal;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.platen.cli.Libc;
import org.teavm.interop.Strings;

/**
 * Takes the place of devfont's class of this name: here the files are compiled into the program.
 */
public final class Bundled {
  private Bundled() {}

  /** The file of this name, or null if there is none. */
  public static byte @Nullable [] read(String name) {
    for (int i = 0; Libc.resource(i).toLong() != 0; i += 2) {
      if (Strings.fromC(Libc.resource(i)).equals(name)) {
        return Strings.fromC(Libc.resource(i + 1)).getBytes(StandardCharsets.ISO_8859_1);
      }
    }
    return null;
  }
}
