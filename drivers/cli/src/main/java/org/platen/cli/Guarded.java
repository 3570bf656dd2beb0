package org.platen.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.platen.Destination;

/** A destination whose temporary files are removed if a signal stops the process. */
final class Guarded extends Thread implements Destination {
  private final Destination destination;
  private boolean hooked;

  Guarded(Destination destination) {
    super("platen-cleanup");
    this.destination = destination;
  }

  private void hook() throws IOException {
    if (!hooked) {
      try {
        Runtime.getRuntime().addShutdownHook(this);
      } catch (IllegalStateException e) {
        throw new IOException("the conversion was stopped", e);
      }
      hooked = true;
    }
  }

  private void unhook() {
    try {
      if (hooked) {
        Runtime.getRuntime().removeShutdownHook(this);
      }
    } catch (IllegalStateException e) {
      // The process is stopping, and the hook is running already.
    }
  }

  @Override
  public void run() {
    destination.discard();
  }

  @Override
  public OutputStream stream() throws IOException {
    hook();
    return destination.stream();
  }

  @Override
  public OutputStream page(int ordinal) throws IOException {
    hook();
    return destination.page(ordinal);
  }

  @Override
  public OutputStream file(String name) throws IOException {
    hook();
    return destination.file(name);
  }

  @Override
  public void commit() throws IOException {
    destination.commit();
    unhook();
  }

  @Override
  public void discard() {
    destination.discard();
    unhook();
  }
}
