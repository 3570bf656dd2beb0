package org.platen.devfont.internal;

/** The ASCII or Latin-1 character that a terminal shows in place of one that it lacks. */
public final class LookAlikes {
  /** Each word is a character and then those that it stands in for. */
  private static final String ASCII =
      "\"“”¨ '´′’ *∗ -−‐– /⁄ <⟨‹ >⟩› AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ O○Ο PΡ TΤ XΧ YΥ ZΖ `‘ oο x× |⎪│ ~∼";

  private static final String LATIN1 = "'‘ °˚ µμ ·⋅";

  private LookAlikes() {}

  /** The character itself or one like it, no higher than {@code last}; or -1. */
  public static int of(int codePoint, int last) {
    if (codePoint <= last) {
      return codePoint;
    }
    int found = last >= 0xFF ? in(LATIN1, codePoint) : -1;
    return found >= 0 ? found : in(ASCII, codePoint);
  }

  private static int in(String table, int codePoint) {
    int at = table.indexOf(codePoint);
    int start = table.lastIndexOf(' ', at) + 1;
    return at <= start ? -1 : table.charAt(start);
  }
}
