package org.platen.devfont;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.Fields;
import org.platen.devfont.internal.GlyphNames;
import org.platen.devfont.internal.Unicode;

/** Reads a font description file. Kerning pairs are the formatter's business, and are skipped. */
final class FontParser {
  private static final int ABSENT = Integer.MIN_VALUE;

  private static final int NUMBERED_NAME_LENGTH = "uXXXX".length();

  private enum Section {
    DIRECTIVES,
    KERNPAIRS,
    CHARSET,
    RANGES
  }

  private final File file;
  private final byte[] text;
  private Fields fields;
  private final Glyph.Spelling spelling;
  private final Map<String, String> directives = new HashMap<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final List<Font.Range> ranges = new ArrayList<>();

  /**
   * A Unicode terminal's font lists a thousand composites that few pages use. Reading them would
   * double the time for a manual page, so they wait until one is asked for.
   */
  private boolean postponing;

  private boolean postponed;

  private FontParser(DeviceDescription device, File file, byte[] text) {
    this.file = file;
    this.text = text;
    fields = new Fields(text);
    postponing = device.isUnicode() && device.hasCells();
    if (device.isUnicode()) {
      spelling = Glyph.Spelling.CODE;
    } else {
      spelling = device.hasCells() ? Glyph.Spelling.TERMINAL : Glyph.Spelling.TYPESET;
    }
  }

  static Font parse(DeviceDescription device, String name, File file, byte[] text)
      throws IOException {
    FontParser parser = new FontParser(device, file, text);
    parser.read();
    if (parser.glyphs.isEmpty() && parser.ranges.isEmpty() && !device.isUnicode()) {
      throw new IOException(file + ": not a font description: it has no 'charset' section");
    }
    Font font =
        new Font(
            device, name, parser.directives, parser.glyphs, parser.ranges, Font.Origin.FILE, file);
    if (parser.postponed) {
      FontParser rest = new FontParser(device, file, text);
      rest.postponing = false;
      font.postpone(rest);
    }
    return font;
  }

  /** All the glyphs, for a font whose first reading left some out; as far as they can be read. */
  List<Glyph> allGlyphs() {
    try {
      read();
    } catch (IOException e) {
      // The device has all of Unicode, so the font makes do without the later entries.
    }
    return glyphs;
  }

  private void read() throws IOException {
    Section section = Section.DIRECTIVES;
    while (fields.nextLine()) {
      int first = fields.peek();
      // In the later sections, # is a glyph.
      boolean comment = first == '#' && section == Section.DIRECTIVES;
      if (first < 0 || comment || (section == Section.KERNPAIRS && first != 'c')) {
        continue;
      }
      if (postponing && section == Section.CHARSET && (postponed || first == 'u')) {
        if (first == 'u' && fields.isLongerThan(NUMBERED_NAME_LENGTH)) {
          postponed = true;
          continue;
        } else if (postponed) {
          fields = new Fields(text); // What follows may be an alias, or override: read it all.
          postponing = postponed = false;
          glyphs.clear();
          ranges.clear();
          section = Section.DIRECTIVES;
          continue;
        }
      }
      String word = fields.next();
      Section next = fields.peek() < 0 || section == Section.DIRECTIVES ? section(word) : null;
      if (next != null) {
        section = next;
        if (section == Section.KERNPAIRS) {
          fields.skipLinesWithout('c', 'h'); // They are most of the file; "charset" ends them.
        }
      } else if (section == Section.DIRECTIVES) {
        directives.put(word, Unicode.decode(fields.rest()));
      } else if (section != Section.KERNPAIRS) {
        readGlyph(word, section == Section.RANGES);
      }
    }
  }

  private static @Nullable Section section(String word) {
    return switch (word) {
      case "kernpairs" -> Section.KERNPAIRS;
      case "charset" -> Section.CHARSET;
      case "charset-range" -> Section.RANGES;
      default -> null;
    };
  }

  private void readGlyph(String name, boolean range) throws IOException {
    if (fields.peek() == '"' && !glyphs.isEmpty()) {
      glyphs.add(glyphs.get(glyphs.size() - 1).named(name));
      return;
    }
    int width = fields.integer(false, ABSENT);
    if (width == ABSENT) {
      if (name.startsWith("#")) {
        return;
      }
      throw fault("glyph '" + name + "' has no width");
    }
    int height = fields.accept(',') ? fields.integer(false, 0) : 0;
    int depth = fields.accept(',') ? fields.integer(false, 0) : 0;
    fields.skipRest();
    if (range) {
      readRange(name, width, height, depth);
      return;
    }
    fields.skip(); // ascender and descender bits
    int code = fields.integer(true, ABSENT);
    if (code == ABSENT) {
      if (name.equals("\\|") || name.equals("\\^")) {
        return;
      }
      throw fault("glyph '" + name + "' has no code");
    }
    fields.skipRest();
    String entity = fields.peek() < 0 || fields.peek() == '-' ? null : fields.next();
    glyphs.add(new Glyph(name, width, height, depth, code, entity, spelling));
  }

  private void readRange(String name, int width, int height, int depth) throws IOException {
    int dots = name.indexOf("..u");
    int first = dots < 1 ? -1 : GlyphNames.codePoint(name.substring(1, dots));
    int last = dots < 1 ? -1 : GlyphNames.codePoint(name.substring(dots + 3));
    if (first < 0 || last < first) {
      throw fault("'" + name + "' is not a range such as u3040..u309F");
    }
    ranges.add(new Font.Range(first, last, width, height, depth));
  }

  private IOException fault(String what) {
    return new IOException(file + ":" + fields.lineNumber() + ": " + what);
  }
}
