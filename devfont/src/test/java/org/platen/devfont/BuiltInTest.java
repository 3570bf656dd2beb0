package org.platen.devfont;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the built-in descriptions to those of the installed groff. */
class BuiltInTest {
  private static final FontLibrary BUILT_IN = new FontLibrary(List.of(), false);
  private static final FontLibrary INSTALLED = new FontLibrary(List.of(), true);

  private static Font font(FontLibrary library, String device, String name) throws IOException {
    return library.font(library.device(device), name);
  }

  private static Font installed(String device, String name) throws IOException {
    boolean present = INSTALLED.find(device, name) != null;
    assertTrue(present || !"true".equals(System.getenv("CI")), "groff is not installed");
    Assumptions.assumeTrue(present, "groff is not installed");
    return font(INSTALLED, device, name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TR", "TI", "TB", "TBI", "HR", "HI", "HB", "HBI", "CR", "CI", "CB", "CBI", "S", "SS", "ZD",
        "ZDR"
      })
  void standardFacesHaveGroffsNamesWidthsAndCodes(String name) throws IOException {
    Font theirs = installed("ps", name);
    Font ours = font(BUILT_IN, "ps", name);
    assertEquals(Font.Origin.BUILT_IN, ours.origin());
    assertEquals(theirs.internalName(), ours.internalName());
    List<String> differences = new ArrayList<>();
    for (Glyph glyph : theirs.glyphs()) {
      if (glyph.entity().equals("mu") || glyph.name().equals("*U")) {
        continue; // Releases of groff disagree on these.
      }
      boolean encoded = glyph.code() < 256;
      Glyph own =
          glyph.name().equals("---") ? ours.glyphAt(glyph.code()) : ours.glyph(glyph.name());
      if (encoded || !glyph.name().equals("---")) {
        if (own == null
            || !glyph.entity().equals(own.entity())
            || glyph.width() != own.width()
            || (encoded && glyph.code() != own.code())) {
          differences.add(
              glyph
                  + "="
                  + glyph.entity()
                  + ":"
                  + glyph.width()
                  + ":"
                  + glyph.code()
                  + (own == null
                      ? ""
                      : " not " + own.entity() + ":" + own.width() + ":" + own.code()));
        }
      }
    }
    assertEquals(List.of(), differences);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "latin1", "utf8"})
  void terminalFontsHaveGroffsCodes(String device) throws IOException {
    Font ours = font(BUILT_IN, device, "BI");
    assertTrue(ours.face().bold() && ours.face().italic());
    List<String> differences = new ArrayList<>();
    for (Glyph glyph : installed(device, "BI").glyphs()) {
      Glyph own =
          glyph.name().equals("---") ? ours.glyphAt(glyph.code()) : ours.glyph(glyph.name());
      // groff makes one character of some sequences that Unicode keeps apart; both read the same.
      boolean same =
          own != null
              && (own.code() == glyph.code()
                  || Normalizer.normalize(own.text(), Normalizer.Form.NFD)
                      .equals(Normalizer.normalize(glyph.text(), Normalizer.Form.NFD)));
      if (!same) {
        differences.add(glyph.name() + ":" + glyph.code());
      }
    }
    assertEquals(List.of(), differences);
  }

  @Test
  void unknownFontGetsTheNearestFace() throws IOException {
    Font font = font(BUILT_IN, "lj4", "UCB");
    assertEquals(Font.Origin.STAND_IN, font.origin());
    assertEquals("Helvetica-Bold", font.internalName());
    // A capital of 722 thousandths of an em, at 10 points and 1,200 units to the inch.
    assertEquals(120, font.device().advance(font.glyph('A').width(), 40));
  }
}
