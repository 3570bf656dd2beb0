package org.platen.devfont.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The 35 faces of PostScript: their names in groff, at Adobe and at URW. */
public final class StandardFaces {
  /** Symbol, slanted. No file holds it: it is made from Symbol. */
  public static final String SLANTED_SYMBOL = "Symbol-Slanted";

  /** Zapf Dingbats, mirrored. No file holds it: it is made from Zapf Dingbats. */
  public static final String REVERSED_DINGBATS = "ZapfDingbats-Reverse";

  /** The size of slanted Symbol, relative to Symbol. */
  public static final double SLANTED_SYMBOL_SCALE = 0.89;

  /**
   * One face.
   *
   * @param font groff's name, such as {@code TR}
   * @param name the PostScript name
   * @param urwName the name of URW's face with the same metrics, and of its files
   * @param urwOldName the stem of that face's files in the older gsfonts packages
   */
  public record Entry(String font, String name, String urwName, String urwOldName) {}

  private static final String TABLE =
      """
      TR Times-Roman NimbusRoman-Regular n021003l
      TI Times-Italic NimbusRoman-Italic n021023l
      TB Times-Bold NimbusRoman-Bold n021004l
      TBI Times-BoldItalic NimbusRoman-BoldItalic n021024l
      HR Helvetica NimbusSans-Regular n019003l
      HI Helvetica-Oblique NimbusSans-Italic n019023l
      HB Helvetica-Bold NimbusSans-Bold n019004l
      HBI Helvetica-BoldOblique NimbusSans-BoldItalic n019024l
      CR Courier NimbusMonoPS-Regular n022003l
      CI Courier-Oblique NimbusMonoPS-Italic n022023l
      CB Courier-Bold NimbusMonoPS-Bold n022004l
      CBI Courier-BoldOblique NimbusMonoPS-BoldItalic n022024l
      S Symbol StandardSymbolsPS s050000l
      ZD ZapfDingbats D050000L d050000l
      AR AvantGarde-Book URWGothic-Book a010013l
      AI AvantGarde-BookOblique URWGothic-BookOblique a010033l
      AB AvantGarde-Demi URWGothic-Demi a010015l
      ABI AvantGarde-DemiOblique URWGothic-DemiOblique a010035l
      BMR Bookman-Light URWBookman-Light b018012l
      BMI Bookman-LightItalic URWBookman-LightItalic b018032l
      BMB Bookman-Demi URWBookman-Demi b018015l
      BMBI Bookman-DemiItalic URWBookman-DemiItalic b018035l
      HNR Helvetica-Narrow NimbusSansNarrow-Regular n019043l
      HNI Helvetica-Narrow-Oblique NimbusSansNarrow-Oblique n019063l
      HNB Helvetica-Narrow-Bold NimbusSansNarrow-Bold n019044l
      HNBI Helvetica-Narrow-BoldOblique NimbusSansNarrow-BoldOblique n019064l
      NR NewCenturySchlbk-Roman C059-Roman c059013l
      NI NewCenturySchlbk-Italic C059-Italic c059033l
      NB NewCenturySchlbk-Bold C059-Bold c059016l
      NBI NewCenturySchlbk-BoldItalic C059-BdIta c059036l
      PR Palatino-Roman P052-Roman p052003l
      PI Palatino-Italic P052-Italic p052023l
      PB Palatino-Bold P052-Bold p052004l
      PBI Palatino-BoldItalic P052-BoldItalic p052024l
      ZCMI ZapfChancery-MediumItalic Z003-MediumItalic z003034l
      """;

  private static final int CORE_COUNT = 14;

  private static final List<String> URW_FOLDERS =
      List.of(
          "/usr/share/fonts/type1/urw-base35",
          "/usr/share/fonts/urw-base35",
          "/usr/share/fonts/gsfonts",
          "/usr/share/fonts/type1/gsfonts",
          "/usr/share/fonts/default/Type1",
          "/usr/share/ghostscript/fonts",
          "/usr/local/share/fonts/urw-base35",
          "/usr/local/share/ghostscript/fonts",
          "/opt/homebrew/share/ghostscript/fonts");

  private static final List<Entry> ENTRIES = parse();

  private StandardFaces() {}

  private static List<Entry> parse() {
    List<String> words = Words.split(TABLE);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 4) {
      entries.add(new Entry(words.get(i), words.get(i + 1), words.get(i + 2), words.get(i + 3)));
    }
    return entries;
  }

  /** The face that has this name in groff, at Adobe or at URW, or null. */
  public static @Nullable Entry find(String name) {
    for (Entry entry : ENTRIES) {
      if (entry.font().equals(name) || entry.name().equals(name) || entry.urwName().equals(name)) {
        return entry;
      }
    }
    return null;
  }

  /** Whether the PostScript name is one of the 14 that every PDF reader has. */
  public static boolean isCore(String name) {
    for (int i = 0; i < CORE_COUNT; i++) {
      if (ENTRIES.get(i).name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The system's URW file of a face with one of these suffixes, or null. */
  public static @Nullable File urwFile(Entry face, String... suffixes) {
    for (String folder : URW_FOLDERS) {
      for (String stem : List.of(face.urwName(), face.urwOldName())) {
        for (String suffix : suffixes) {
          File file = new File(folder, stem + suffix);
          if (file.isFile()) {
            return file;
          }
        }
      }
    }
    return null;
  }
}
