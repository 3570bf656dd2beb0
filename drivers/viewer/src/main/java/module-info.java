import org.jspecify.annotations.NullMarked;

/** The previewer. */
@NullMarked
module org.platen.viewer {
  requires org.platen;
  requires org.platen.pages;
}
