package org.platen.devfont;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.LookAlikes;
import org.platen.devfont.internal.Words;

/** Fonts for the devices of character cells, on a machine without groff. */
final class BuiltInTerminals {
  /** groff 1.23 and later give these keys their typographer's meaning on a Unicode device. */
  private static final String KEYS = "'-`^~";

  private static final String KEY_MEANINGS = "’‐‘ˆ˜";
  private static final List<String> NAMES =
      Words.split("R I B BI CR CI CB CBI S CSH CSS CTH CTS JPG JPM KOG KOM");

  private BuiltInTerminals() {}

  static Font font(DeviceDescription device, String name) {
    int cell = device.horizontalQuantum();
    List<Glyph> glyphs = new ArrayList<>();
    if (device.isUnicode()) {
      for (int i = 0; i < KEYS.length(); i++) {
        String key = KEYS.substring(i, i + 1);
        if (device.kind() == DeviceDescription.Kind.TERMINAL || !key.equals("-")) {
          glyphs.add(new Glyph(key, cell, 0, 0, KEY_MEANINGS.charAt(i), null, Glyph.Spelling.CODE));
        }
      }
    } else {
      for (int code = 0; code <= last(device); code++) {
        String glyph = code > ' ' && code <= '~' ? String.valueOf((char) code) : Font.UNNAMED;
        glyphs.add(new Glyph(glyph, cell, 0, 0, code, null, Glyph.Spelling.TERMINAL));
      }
    }
    int bits = (name.endsWith("I") ? 1 : 0) | (name.endsWith("B") || name.endsWith("BI") ? 2 : 0);
    Map<String, String> directives = new HashMap<>();
    directives.put("spacewidth", Integer.toString(cell));
    directives.put("internalname", Integer.toString(bits));
    Font.Origin origin = NAMES.contains(name) ? Font.Origin.BUILT_IN : Font.Origin.STAND_IN;
    return new Font(device, name, directives, glyphs, List.of(), origin, null);
  }

  /** The glyph with which a one-byte terminal shows a text, or null. */
  static @Nullable Glyph lookAlike(DeviceDescription device, String name, String text) {
    int code = text.length() == 1 ? LookAlikes.of(text.charAt(0), last(device)) : -1;
    return code < 0 ? null : Glyph.of(name, text, device.horizontalQuantum(), 0, 0, code, null);
  }

  private static int last(DeviceDescription device) {
    return device.name().equals("latin1") ? 0xFF : 0x7F;
  }
}
