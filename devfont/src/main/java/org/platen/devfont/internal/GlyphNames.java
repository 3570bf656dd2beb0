package org.platen.devfont.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The characters that troff's glyph names stand for, after groff_char(7). */
public final class GlyphNames {
  /** Pairs of name and text. Of several names for one text, the usual one comes first. */
  private static final String TABLE =
      """
      dq " sh # Do $ aq ' sl / at @ lB [ rs \\ rB ] ha ^ lC { ba | or | rC } ti ~ ul _ ru _ pl +
      eq = ga ` a^ ^ a~ ~ r! ¡ ct ¢ Po £ Cs ¤ Ye ¥ bb ¦ sc § ad ¨ co © Of ª Fo « no ¬ tno ¬ rg ®
      a- ¯ de ° +- ± t+- ± S2 ² S3 ³ aa ´ mc µ ps ¶ pc · ac ¸ S1 ¹ Om º Fc » 14 ¼ 12 ½ 34 ¾ r? ¿
      `A À 'A Á ^A Â ~A Ã :A Ä oA Å AE Æ ,C Ç `E È 'E É ^E Ê :E Ë `I Ì 'I Í ^I Î :I Ï -D Ð ~N Ñ
      `O Ò 'O Ó ^O Ô ~O Õ :O Ö mu × tmu × /O Ø `U Ù 'U Ú ^U Û :U Ü 'Y Ý TP Þ ss ß `a à 'a á ^a â
      ~a ã :a ä oa å ae æ ,c ç `e è 'e é ^e ê :e ë `i ì 'i í ^i î :i ï Sd ð ~n ñ `o ò 'o ó ^o ô
      ~o õ :o ö di ÷ tdi ÷ /o ø `u ù 'u ú ^u û :u ü 'y ý Tp þ :y ÿ 'C Ć 'c ć .i ı .j ȷ IJ Ĳ ij ĳ
      /L Ł /l ł OE Œ oe œ vS Š vs š :Y Ÿ vZ Ž vz ž Fn ƒ ah ˇ ab ˘ a. ˙ ao ˚ ho ˛ a" ˝
      ff ff fi fi fl fl Fi ffi Fl ffl
      *A Α *B Β *G Γ *D Δ *E Ε *Z Ζ *Y Η *H Θ *I Ι *K Κ *L Λ *M Μ *N Ν *C Ξ *O Ο *P Π *R Ρ *S Σ
      *T Τ *U Υ *F Φ *X Χ *Q Ψ *W Ω *a α *b β *g γ *d δ *e ε *z ζ *y η *h θ *i ι *k κ *l λ *m μ
      *n ν *c ξ *o ο *p π *r ρ ts ς *s σ *t τ *u υ +f φ *x χ *q ψ *w ω +h ϑ *f ϕ +p ϖ +e ϵ
      hy ‐ en – em — oq ‘ cq ’ bq ‚ lq “ rq ” Bq „ dg † dd ‡ bu • %0 ‰ fm ′ sd ″ fo ‹ fc › rn ‾
      radicalex ‾ sqrtex ‾ f/ ⁄ Eu € eu € -h ℏ hbar ℏ Im ℑ wp ℘ Re ℜ tm ™ Ah ℵ 18 ⅛ 38 ⅜ 58 ⅝ 78 ⅞
      <- ← ua ↑ -> → da ↓ <> ↔ va ↕ CR ↵ lA ⇐ uA ⇑ rA ⇒ dA ⇓ hA ⇔ vA ⇕ arrowverttp ↑ arrowvertbt ↓
      arrowvertex ⏐ fa ∀ pd ∂ te ∃ es ∅ gr ∇ mo ∈ nm ∉ st ∋ product ∏ coproduct ∐ sum ∑ mi − \\- −
      -+ ∓ ** ∗ sr √ sqrt √ pt ∝ if ∞ /_ ∠ AN ∧ OR ∨ ca ∩ cu ∪ is ∫ integral ∫ tf ∴ 3d ∴ ap ∼ |= ≃
      =~ ≅ ~~ ≈ ~= ≈ != ≠ == ≡ ne ≢ <= ≤ >= ≥ << ≪ >> ≫ sb ⊂ sp ⊃ nb ⊄ nc ⊅ ib ⊆ ip ⊇ c+ ⊕ c* ⊗
      pp ⊥ md ⋅ lc ⌈ rc ⌉ lf ⌊ rf ⌋ parenlefttp ⎛ parenleftex ⎜ parenleftbt ⎝ parenrighttp ⎞
      parenrightex ⎟ parenrightbt ⎠ bracketlefttp ⎡ bracketleftex ⎢ bracketleftbt ⎣
      bracketrighttp ⎤ bracketrightex ⎥ bracketrightbt ⎦ lt ⎧ bracelefttp ⎧ lk ⎨ braceleftmid ⎨
      lb ⎩ braceleftbt ⎩ bv ⎪ braceex ⎪ braceleftex ⎪ bracerightex ⎪ barex ⎪ rt ⎫ bracerighttp ⎫
      rk ⎬ bracerightmid ⎬ rb ⎭ bracerightbt ⎭ an ⎯ br │ sq □ lz ◊ ci ○ lh ☜ rh ☞ SP ♠ CL ♣ HE ♥
      DI ♦ OK ✓ la ⟨ ra ⟩ \\' ´ \\` ` \\_ _ bx ■
      """;

  private static final String BYTE_PREFIX = "char";
  private static final Map<String, String> TEXTS = new HashMap<>(1024);

  static {
    List<String> words = Words.split(TABLE);
    for (int i = 0; i < words.size(); i += 2) {
      TEXTS.put(words.get(i), words.get(i + 1));
    }
  }

  private GlyphNames() {}

  /** Loaded only when a name is sought for a text. */
  private static final class Reverse {
    static final Map<String, List<String>> NAMES = new HashMap<>(1024);

    static {
      List<String> words = Words.split(TABLE);
      for (int i = 0; i < words.size(); i += 2) {
        List<String> names = NAMES.getOrDefault(words.get(i + 1), new ArrayList<>());
        names.add(words.get(i));
        NAMES.put(words.get(i + 1), names);
      }
    }
  }

  /** The text of a named glyph, composed where Unicode can, or null for an unknown name. */
  public static @Nullable String text(String name) {
    if (name.length() == 1) {
      return name;
    }
    String text = TEXTS.get(name);
    if (text != null) {
      return text;
    }
    if (name.startsWith("u")) {
      text = numbered(name);
    } else if (name.startsWith(BYTE_PREFIX)) {
      int code = Words.integer(name.substring(BYTE_PREFIX.length()), -1);
      text = code >= 0 && code <= 0xFF ? Unicode.string(code) : null;
    }
    if (text != null) {
      return text;
    }
    // Plan 9 troff names a glyph by the character itself.
    String decoded = Unicode.decode(name);
    return !decoded.equals(name) && Unicode.codePoints(decoded).length == 1 ? decoded : null;
  }

  /** The special-character names of a text, the usual one first; empty if it has none. */
  public static List<String> names(String text) {
    return Collections.unmodifiableList(Reverse.NAMES.getOrDefault(text, List.of()));
  }

  /** The name of the form {@code uXXXX} for a character. */
  public static String numberedName(int codePoint) {
    String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return "u" + "0000".substring(Math.min(4, hex.length())) + hex;
  }

  /** The code point of {@code XXXX} in upper-case hexadecimal, or -1. */
  public static int codePoint(String hex) {
    int code = hex.length() >= 4 && hex.length() <= 6 ? 0 : -1;
    for (int i = 0; i < hex.length() && code >= 0; i++) {
      int digit = "0123456789ABCDEF".indexOf(hex.charAt(i));
      code = digit < 0 ? -1 : code * 16 + digit;
    }
    return Unicode.isScalar(code) ? code : -1;
  }

  private static @Nullable String numbered(String name) {
    StringBuilder text = new StringBuilder();
    int last = -1;
    for (String part : Words.split(name.substring(1), '_')) {
      int code = codePoint(part);
      if (code < 0) {
        return null;
      }
      int composite = last < 0 ? -1 : Unicode.compose(last, code);
      if (composite < 0 && last >= 0) {
        text.appendCodePoint(last);
      }
      last = composite < 0 ? code : composite;
    }
    return text.appendCodePoint(last).toString();
  }
}
