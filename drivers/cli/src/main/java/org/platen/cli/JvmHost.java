package org.platen.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.platen.Destination;
import org.platen.support.FileDestination;

/** This JVM's process. */
final class JvmHost implements Host {
  // Not System.out, which buffers again and swallows failed writes.
  private final InputStream in = new FileInputStream(FileDescriptor.in);
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final OutputStream err = new FileOutputStream(FileDescriptor.err);

  @Override
  public @Nullable String variable(String name) {
    return System.getenv(name);
  }

  @Override
  public InputStream in() {
    return in;
  }

  @Override
  public OutputStream out() {
    return out;
  }

  @Override
  public OutputStream err() {
    return err;
  }

  @Override
  public Destination standardOutput() {
    return new Guarded(new FileDestination(out));
  }
}
