import org.jspecify.annotations.NullMarked;

/** The PostScript driver. */
@NullMarked
module org.platen.ps {
  requires org.platen;
  requires org.platen.pages;
}
