import org.jspecify.annotations.NullMarked;

/** The HTML driver. */
@NullMarked
module org.platen.html {
  requires org.platen;
  requires org.platen.pages;
}
