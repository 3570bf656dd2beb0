package org.platen.cli;

import org.jspecify.annotations.Nullable;

/** The spooler filters, by the names that they are installed under. */
final class Filters {
  private Filters() {}

  /** The filter of this name, or null. */
  static @Nullable Command named(String name, Host host) {
    return null;
  }
}
