import org.jspecify.annotations.NullMarked;

/** The PDF driver. */
@NullMarked
module org.platen.pdf {
  requires org.platen;
  requires org.platen.pages;
}
