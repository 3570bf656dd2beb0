package org.platen.devfont.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and refuses a file that expands far more than any document does. */
final class GzipInput extends InputStream {
  /** Real documents expand some 4 to 30 times; gzip itself can reach 1,000. */
  private static final int MAX_RATIO = 200;

  /** Unpacked bytes to which the ratio does not apply. */
  private static final int FREE_BYTES = 16 << 20;

  private final Packed packed;
  private final InputStream unpacked;
  private long produced;

  GzipInput(InputStream in) throws IOException {
    packed = new Packed(in);
    unpacked = new GZIPInputStream(packed, 1 << 14);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = unpacked.read(into, offset, length);
    } catch (EOFException | ZipException e) {
      throw new IOException("the gzip data is damaged or ends early", e);
    }
    produced += count;
    if (produced > FREE_BYTES && produced > MAX_RATIO * packed.consumed) {
      throw new IOException(
          "the gzip data expands past the limit of " + MAX_RATIO + " times; unpack it with zcat");
    }
    return count;
  }

  private static final class Packed extends FilterInputStream {
    long consumed;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      consumed += count;
      return count;
    }

    /** GZIPInputStream looks for a further member only if this is positive; a pipe may say 0. */
    @Override
    public int available() {
      return 1;
    }
  }
}
