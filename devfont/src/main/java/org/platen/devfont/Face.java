package org.platen.devfont;

/**
 * What a font looks like, so that an output that lacks it can choose the nearest.
 *
 * @param standardFont groff's name for the nearest of the 35 PostScript faces, such as {@code HB}
 */
public record Face(Family family, boolean bold, boolean italic, String standardFont) {
  /** The broad kinds of design. */
  public enum Family {
    SERIF,
    SANS,
    MONOSPACE,
    SYMBOL,
    DINGBATS
  }

  /** groff's name for the nearest of the 14 faces that every PDF reader has. */
  public String coreFont() {
    String style = bold ? (italic ? "BI" : "B") : (italic ? "I" : "R");
    return switch (family) {
      case SERIF -> "T" + style;
      case SANS -> "H" + style;
      case MONOSPACE -> "C" + style;
      case SYMBOL -> "S";
      case DINGBATS -> "ZD";
    };
  }
}
