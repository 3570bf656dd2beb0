import org.jspecify.annotations.NullMarked;

/** The terminal driver. */
@NullMarked
@SuppressWarnings("module") // The commands are built after this module.
module org.platen.tty {
  requires transitive org.platen;

  exports org.platen.tty to
      org.platen.cli;

  provides org.platen.device.Driver with
      org.platen.tty.TtyDriver;
}
