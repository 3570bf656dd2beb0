import org.jspecify.annotations.NullMarked;

/** The SVG and PNG drivers. */
@NullMarked
module org.platen.svg {
  requires org.platen;
  requires org.platen.pages;
}
