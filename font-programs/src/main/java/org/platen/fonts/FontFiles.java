package org.platen.fonts;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import org.platen.devfont.internal.TextInput;
import org.platen.devfont.internal.Words;

/** Opens a font file of any kind. A failure's message gives the reason but not the file's name. */
final class FontFiles {
  private static final String DAMAGED = "the font is damaged or cut short";

  private FontFiles() {}

  /** A PostScript font file, without any gzip or byte-order mark. */
  static byte[] read(File file) throws IOException {
    return TextInput.read(file);
  }

  /** A whole file in memory that the heap does not pay for. */
  static ByteBuffer map(File file) throws IOException {
    try (FileChannel channel = FileChannel.open(file.toPath())) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new IOException("it is too large to be a font");
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  /** Opens a face, counted from 0. */
  static FontProgram open(File file, int face) throws IOException {
    byte[] head;
    try (InputStream in = new FileInputStream(file)) {
      head = in.readNBytes(4);
    }
    if (Sfnt.hasSignature(head)) {
      return open(map(file), face, Map.of());
    }
    if (Eexec.latin1(head, head.length).startsWith("wOF")) {
      throw new IOException("it is a web font (WOFF); use the TrueType or OpenType original");
    }
    FontProgram program = open(read(file));
    if (face != 0) {
      throw new IOException("it has no face " + face + ", only 0");
    }
    return program;
  }

  /** Opens the first face of a file's content. */
  static FontProgram open(byte[] file) throws IOException {
    if (Sfnt.hasSignature(file)) {
      return open(ByteBuffer.wrap(file), 0, Map.of());
    }
    String start = Eexec.latin1(file, Math.min(file.length, 1 << 16));
    // A document may hold fonts, but is not one.
    boolean document =
        start.startsWith("%PDF") || (start.startsWith("%!PS-Adobe-") && start.contains("\n%%Page"));
    if (document || (!start.stripLeading().startsWith("%") && !start.startsWith("\u0080\1"))) {
      throw new IOException("not a TrueType, OpenType or Type 1 font");
    }
    return start.contains("/sfnts") ? type42(file) : new Type1Program(file);
  }

  static SfntProgram open(ByteBuffer file, int face, Map<String, Integer> names)
      throws IOException {
    try {
      Sfnt sfnt = new Sfnt(file, face);
      if (sfnt.find("CFF ") != null) {
        return new CffProgram(sfnt);
      }
      if (sfnt.find("CFF2") != null) {
        throw new IOException("it is a variable CFF2 font; use one of its static instances");
      }
      if (sfnt.find("glyf") == null && sfnt.find("head") != null) {
        throw new IOException("the font has no outlines");
      }
      return new TrueTypeProgram(sfnt, names);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  /** A TrueType font inside PostScript, as hexadecimal strings and a dictionary of names. */
  private static FontProgram type42(byte[] file) throws IOException {
    String text = Eexec.latin1(file, file.length);
    ByteArrayOutputStream sfnt = new ByteArrayOutputStream();
    int at = text.indexOf("/sfnts");
    int end = text.indexOf(']', at);
    while ((at = text.indexOf('<', at)) >= 0 && at < end) {
      int close = text.indexOf('>', at);
      if (close < 0) {
        throw new IOException(DAMAGED);
      }
      byte[] string = Eexec.unhex(file, at, close);
      sfnt.write(string, 0, string.length & ~1);
      at = close;
    }
    Map<String, Integer> names = new HashMap<>();
    PostScriptText words = new PostScriptText(text);
    String word = words.word("CharStrings");
    while (!word.isEmpty() && !word.equals("end") && !word.equals(">>")) {
      String next = words.next();
      if (word.startsWith("/")) {
        names.put(word.substring(1), Words.integer(next, FontProgram.MISSING));
      }
      word = next;
    }
    return open(ByteBuffer.wrap(sfnt.toByteArray()), 0, names);
  }
}
