import org.jspecify.annotations.NullMarked;

/** The PCL driver. */
@NullMarked
module org.platen.pcl {
  requires org.platen;
  requires org.platen.pages;
}
