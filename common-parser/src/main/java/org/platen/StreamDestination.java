package org.platen;

import java.io.IOException;
import java.io.OutputStream;
import org.platen.support.KeptOpen;

/** Output to a stream and nowhere else. */
final class StreamDestination implements Destination {
  private final OutputStream stream;
  private boolean pageWritten;

  StreamDestination(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public OutputStream stream() {
    return stream;
  }

  @Override
  public OutputStream page(int ordinal) throws IOException {
    if (pageWritten) {
      throw new ConversionException("a stream takes only one page of this format; choose one");
    }
    pageWritten = true;
    return new KeptOpen(stream);
  }

  @Override
  public void commit() throws IOException {
    stream.flush();
  }
}
