package org.platen.reader;

import java.util.Locale;
import org.platen.devfont.internal.Fields;

/** Says what a file that is not intermediate output seems to be, and what to do with it. */
final class WrongKind {
  private static final int SAMPLE_BYTES = 2048;

  private WrongKind() {}

  static String describe(byte[] bytes, int start, int end) {
    String head = Fields.latin1(bytes, start, Math.min(end, start + SAMPLE_BYTES));
    String lower = head.toLowerCase(Locale.ROOT);
    String kind;
    if (head.startsWith("%PDF-")) {
      kind = "PDF";
    } else if (head.startsWith("%!") || head.startsWith("ÅÐÓÆ")) {
      kind = "PostScript";
    } else if (head.startsWith("\033E") || head.startsWith("\033%-12345X")) {
      kind = "PCL";
    } else if (lower.startsWith("<!doctype")
        || lower.startsWith("<html")
        || lower.startsWith("<?xml")) {
      kind = "HTML or XML";
    } else if (head.startsWith("BZh")
        || head.startsWith("ý7zXZ")
        || head.startsWith("(µ/ý")
        || head.startsWith("PK\3\4")) {
      return "this is a compressed file, and only gzip is read directly; unpack it first";
    } else if (isBinary(head)) {
      kind = "binary data";
    } else if (head.contains("\033[") || head.contains("\b")) {
      kind = "text for a terminal";
    } else if (isRequest(head, 0) || head.contains("\n.") || head.contains("\r.")) {
      return "this looks like roff source, not troff's output; format it first, as in"
          + " 'groff -Z -man FILE | platen'";
    } else {
      return "this is not troff's output, which begins with 'x T'; if it is text to be formatted,"
          + " use 'groff -Z FILE | platen'";
    }
    return "this is "
        + kind
        + ", not troff's intermediate output; give Platen what 'groff -Z' makes of the source";
  }

  private static boolean isRequest(String text, int at) {
    return text.startsWith(".", at) || text.startsWith("'", at);
  }

  private static boolean isBinary(String head) {
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < ' ' && "\b\t\n\f\r\033".indexOf(c) < 0) {
        return true;
      }
    }
    return head.startsWith("PNG", 1);
  }
}
