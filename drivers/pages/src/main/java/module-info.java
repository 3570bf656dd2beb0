import org.jspecify.annotations.NullMarked;

/** What the drivers of typeset pages share. */
@NullMarked
// The modules that it exports to are built after this one, and PDFBox has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.platen.pages {
  requires transitive org.platen;
  requires transitive org.platen.fonts;
  requires transitive java.desktop;
  requires java.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports org.platen.pages to
      org.platen.ps,
      org.platen.pdf,
      org.platen.pcl,
      org.platen.svg,
      org.platen.html,
      org.platen.viewer,
      org.platen.cli;
}
