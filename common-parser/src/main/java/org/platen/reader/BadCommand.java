package org.platen.reader;

import java.io.IOException;

/** A command that makes no sense. It costs its line and a warning. */
final class BadCommand extends IOException {
  private static final long serialVersionUID = 1;

  BadCommand(String what) {
    super(what);
  }

  /** A damaged file may throw millions of these, and nobody sees where from. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
