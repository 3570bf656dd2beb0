import org.jspecify.annotations.NullMarked;

/** The terminal driver. */
@NullMarked
module org.platen.tty {
  requires org.platen;
}
