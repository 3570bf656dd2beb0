package org.platen.devfont;

import org.jspecify.annotations.Nullable;
import org.platen.devfont.internal.AdobeGlyphs;
import org.platen.devfont.internal.GlyphNames;
import org.platen.devfont.internal.Unicode;

/** One glyph of a font, under one of its names. Metrics are as the font description gives them. */
public final class Glyph {
  /** The {@link #code} of a glyph that the document asks for and its font does not describe. */
  public static final int UNDESCRIBED = Integer.MIN_VALUE;

  private final String name;
  private final int width;
  private final int height;
  private final int depth;
  private final int code;
  private final @Nullable String entity;
  private final Spelling spelling;
  private @Nullable String text;

  /** Where a glyph's text comes from, when it is not given. */
  enum Spelling {
    /** The code is a code point. */
    CODE,
    /** The name, or else the code, which is Latin-1. */
    TERMINAL,
    /** The name, or else the PostScript name. */
    TYPESET
  }

  Glyph(
      String name,
      int width,
      int height,
      int depth,
      int code,
      @Nullable String entity,
      Spelling spelling) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.code = code;
    this.entity = entity;
    this.spelling = spelling;
  }

  /**
   * A glyph for a font that is made in memory, with {@link Font#of}.
   *
   * @param entity the PostScript name, or null
   */
  public static Glyph of(
      String name,
      String text,
      int width,
      int height,
      int depth,
      int code,
      @Nullable String entity) {
    Glyph glyph = new Glyph(name, width, height, depth, code, entity, Spelling.TYPESET);
    glyph.text = text;
    return glyph;
  }

  Glyph named(String alias) {
    return new Glyph(alias, width, height, depth, code, entity, spelling);
  }

  /** The name in troff: one character, a special character's name, or {@code ---}. */
  public String name() {
    return name;
  }

  /** The text that the glyph shows, as a reader would search for it; "" if that is unknown. */
  public String text() {
    String known = text;
    if (known == null) {
      // Threads may race here: they all arrive at the same immutable string.
      known = text = spell();
    }
    return known;
  }

  private String spell() {
    if (spelling == Spelling.CODE) {
      return Unicode.isScalar(code) ? Unicode.string(code) : "";
    }
    String spelt = spelling == Spelling.TYPESET ? typesetText(name) : GlyphNames.text(name);
    if (spelt == null && spelling == Spelling.TERMINAL && code >= 0 && code <= 0xFF) {
      spelt = Unicode.string(code);
    } else if (spelt == null && entity != null) {
      spelt = AdobeGlyphs.text(entity);
    }
    return spelt == null ? "" : spelt;
  }

  /** A typesetter curls its quotes; and its hyphen and option dash are searched for as "-". */
  static @Nullable String typesetText(String name) {
    return switch (name) {
      case "'" -> "’";
      case "`" -> "‘";
      case "hy", "\\-" -> "-";
      default -> GlyphNames.text(name);
    };
  }

  /** The advance; {@link DeviceDescription#advance} scales it to a type size. */
  public int width() {
    return width;
  }

  /** The extent above the baseline. */
  public int height() {
    return height;
  }

  /** The extent below the baseline. */
  public int depth() {
    return depth;
  }

  /** The number by which the device and {@code \N} know the glyph, or {@link #UNDESCRIBED}. */
  public int code() {
    return code;
  }

  /** Whether the font has this glyph. If not, a driver seeks its {@link #text} elsewhere. */
  public boolean isDescribed() {
    return code != UNDESCRIBED;
  }

  /** The description's fifth field, which for {@code ps} and {@code pdf} is the PostScript name. */
  public @Nullable String entity() {
    return entity;
  }

  @Override
  public String toString() {
    return name;
  }
}
