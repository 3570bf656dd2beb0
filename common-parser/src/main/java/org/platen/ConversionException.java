package org.platen;

import java.io.IOException;

/**
 * The input could not be converted in full. When a converter throws this, it has already passed the
 * reason to its {@linkplain Converter.Builder#diagnostics listener}, and has written a well-formed
 * document of what it had read to a stream.
 */
public final class ConversionException extends IOException {
  private static final long serialVersionUID = 1;

  /** A failure for this reason. */
  public ConversionException(String message) {
    super(message);
  }
}
