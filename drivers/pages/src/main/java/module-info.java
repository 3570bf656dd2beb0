import org.jspecify.annotations.NullMarked;

/** What the drivers of typeset pages share. */
@NullMarked
@SuppressWarnings("module") // The modules named below are built after this one.
module org.platen.pages {
  requires transitive org.platen;
  requires transitive org.platen.fonts;
  requires transitive java.desktop;

  exports org.platen.pages to
      org.platen.ps,
      org.platen.pdf,
      org.platen.pcl,
      org.platen.svg,
      org.platen.html,
      org.platen.viewer,
      org.platen.cli;
}
