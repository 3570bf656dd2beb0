import org.jspecify.annotations.NullMarked;

/** Font programs: finding, outlines, subsets, and the folder of added fonts. */
@NullMarked
module org.platen.fonts {
  requires org.platen;
}
