package org.platen.fonts;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where systems keep their fonts. */
final class SystemFonts {
  private static final List<String> FOLDERS =
      List.of(
          "/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts");
  private static final List<String> HOME_FOLDERS =
      List.of(".local/share/fonts", ".fonts", "Library/Fonts");
  private static final List<String> GHOSTSCRIPT =
      List.of(
          "/usr/share/ghostscript",
          "/usr/local/share/ghostscript",
          "/opt/homebrew/share/ghostscript");
  private static final List<String> SUFFIXES = List.of(".ttf", ".otf", ".ttc", ".otc");

  private SystemFonts() {}

  /** Every TrueType and OpenType file, in an order that depends only on their paths. */
  static List<File> files() {
    List<File> files = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String folder : FOLDERS) {
      list(new File(folder), files, seen);
    }
    for (String folder : HOME_FOLDERS) {
      list(new File(System.getProperty("user.home"), folder), files, seen);
    }
    return files;
  }

  private static void list(File folder, List<File> files, Set<String> seen) {
    String[] names = folder.list();
    try {
      if (names == null || !seen.add(folder.getCanonicalPath())) {
        return;
      }
    } catch (IOException unreadable) {
      return;
    }
    Arrays.sort(names);
    for (String name : names) {
      String suffix = name.substring(Math.max(0, name.length() - 4)).toLowerCase(Locale.ROOT);
      if (SUFFIXES.contains(suffix)) {
        files.add(new File(folder, name));
      } else {
        list(new File(folder, name), files, seen);
      }
    }
  }

  /** A URW face that Ghostscript keeps to itself or that is there as OpenType only, or null. */
  static @Nullable File urwElsewhere(String name) {
    for (String root : GHOSTSCRIPT) {
      String[] versions = new File(root).list();
      List<String> folders = new ArrayList<>(versions == null ? List.of() : List.of(versions));
      folders.add("");
      folders.sort(null);
      for (String version : folders) {
        File file = new File(root + "/" + version + "/Resource/Font", name);
        if (file.isFile()) {
          return file;
        }
      }
    }
    File file = new File("/usr/share/fonts/opentype/urw-base35", name + ".otf");
    return file.isFile() ? file : null;
  }
}
