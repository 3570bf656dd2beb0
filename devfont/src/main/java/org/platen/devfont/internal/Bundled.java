package org.platen.devfont.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Adobe's metric files and glyph lists, which the build takes from PDFBox. The native build has no
 * resources, and names a folder of them in a system property.
 */
public final class Bundled {
  /** The system property that names the folder. */
  public static final String FOLDER_PROPERTY = "platen.bundled";

  private Bundled() {}

  /** The file of this name, or null if there is none. */
  public static byte @Nullable [] read(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream("/org/platen/devfont/adobe/" + name)) {
      String folder = System.getProperty(FOLDER_PROPERTY);
      if (in == null && folder != null && new File(folder, name).isFile()) {
        return TextInput.read(new File(folder, name));
      }
      return in == null ? null : TextInput.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
