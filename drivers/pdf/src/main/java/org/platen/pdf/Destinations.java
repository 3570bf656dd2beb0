package org.platen.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.platen.device.Control;
import org.platen.device.Datum;

/** The places that links and bookmarks lead to. */
final class Destinations {
  /** Readers and PDF/A allow a name 127 bytes, and a character may take three. */
  private static final int LONGEST_NAME = 127;

  private static final int KEPT_OF_LONG_NAME = 36;

  /** A view begins this far above the baseline that it shows, in points. */
  private static final double HEADROOM = 14;

  private final PageTree tree;

  /** By the name in the file. */
  private final Map<String, Target> defined = new LinkedHashMap<>();

  /** The document's name for each that is wanted, by the name in the file. */
  private final Map<String, String> wanted = new LinkedHashMap<>();

  /** By the document's name, for links from one of several joined documents to another. */
  private final Map<String, Target> anywhere = new HashMap<>();

  private final List<Numbered> numbered = new ArrayList<>();
  private int documents;
  private int pagesBefore;
  private boolean fromTop;

  /**
   * A view of a page.
   *
   * @param fromTop whether the view's heights are from the page's top edge, and so negative
   */
  record Target(PageTree.Page page, List<Datum> view, boolean fromTop) {
    /** The explicit destination; the page must have ended. */
    String spell() {
      return "[" + Syntax.reference(page.object) + spellView(view, fromTop ? page.height : 0) + "]";
    }
  }

  /** A page that is known by its number, which may be yet to come. */
  private record Numbered(int index, List<Datum> view, boolean fromTop) {}

  Destinations(PageTree tree) {
    this.tree = tree;
  }

  /** pdf.tmac measures a view from the top edge; pdfmark.tmac, as PDF does, from the bottom. */
  void beginDocument(boolean measuresFromTop) {
    documents++;
    pagesBefore = tree.count();
    fromTop = measuresFromTop;
  }

  /** The view of a baseline on the current page, so many points from the top. */
  Target here(double y) {
    List<Datum> view = List.of(new Datum.Name("FitH"), new Datum.Real(Math.min(0, HEADROOM - y)));
    return new Target(tree.current(), view, true);
  }

  /** What the attributes of a pdfmark show of the current page; by default, this baseline. */
  Target here(Datum.Dictionary attributes, double y) {
    List<Datum> view = attributes.items("View");
    return view.isEmpty() ? here(y) : new Target(tree.current(), view, fromTop);
  }

  void define(Control.Anchor anchor, double y) {
    Target target = here(anchor.attributes(), y);
    defined.put(key(anchor.name()), target);
    if (documents > 1) {
      anywhere.put(anchor.name(), target);
    }
  }

  /** Where an anchor leads, if the document has had it. */
  @Nullable Target find(String name) {
    return defined.get(key(name));
  }

  /** The name by which the file refers to an anchor that may be yet to come. */
  String refer(String name) {
    String key = key(name);
    if (!defined.containsKey(key)) {
      wanted.put(key, name);
    }
    return Syntax.name(key);
  }

  /** The name of the view that a pdfmark gives by {@code Page} and {@code View}, or null. */
  @Nullable String referToPage(Datum.Dictionary attributes) {
    String word = attributes.text("Page");
    double number = attributes.number("Page", 0);
    int index;
    if (number >= 1) {
      index = (int) Math.min(pagesBefore + number - 1, Integer.MAX_VALUE);
    } else if ("Next".equals(word) || "Prev".equals(word)) {
      index = tree.count() - ("Next".equals(word) ? 0 : 2);
    } else if (attributes.entries().containsKey("View")) {
      index = tree.count() - 1;
    } else {
      return null;
    }
    numbered.add(new Numbered(index, attributes.items("View"), fromTop));
    return Syntax.name(viewName(numbered.size()));
  }

  /** Anchors have no spaces in their names. */
  private static String viewName(int ordinal) {
    return "view " + ordinal;
  }

  /** Joined documents each number their bookmarks from 1, so the later ones' names get a suffix. */
  private String key(String name) {
    String key = documents > 1 ? name + "@" + documents : name;
    if (3 * key.length() <= LONGEST_NAME || Syntax.name(key).length() <= LONGEST_NAME) {
      return key;
    }
    StringBuilder cut = new StringBuilder(key.substring(0, KEPT_OF_LONG_NAME)).append('~');
    return Syntax.hex(cut, key.hashCode(), 8).toString();
  }

  /** The items of a destination after its page. */
  static String spellView(List<Datum> view, double shift) {
    String kind = !view.isEmpty() && view.get(0) instanceof Datum.Name name ? name.value() : "";
    // Which of the arguments are heights.
    String axes =
        switch (kind) {
          case "Fit", "FitB" -> "";
          case "FitH", "FitBH" -> "y";
          case "FitV", "FitBV" -> "x";
          case "XYZ" -> "xyz";
          case "FitR" -> "xyxy";
          default -> null;
        };
    if (axes == null) {
      return "/XYZ null null null";
    }
    StringBuilder items = new StringBuilder("/" + kind);
    for (int i = 0; i < axes.length(); i++) {
      items.append(' ');
      if (i + 1 < view.size() && view.get(i + 1) instanceof Datum.Real real) {
        items.append(Syntax.number(real.value() + (axes.charAt(i) == 'y' ? shift : 0), 1));
      } else {
        items.append("null");
      }
    }
    return items.toString();
  }

  /** Writes the destinations, and returns their entry in the catalog. */
  String write(PdfFile file) throws IOException {
    for (Map.Entry<String, String> missing : wanted.entrySet()) {
      Target other = anywhere.getOrDefault(missing.getValue(), defined.get(missing.getValue()));
      if (other != null) {
        defined.putIfAbsent(missing.getKey(), other);
      }
    }
    List<PageTree.Page> pages = numbered.isEmpty() ? List.of() : tree.inOrder();
    for (int i = 0; i < numbered.size(); i++) {
      Numbered each = numbered.get(i);
      PageTree.Page page = pages.get(Math.max(0, Math.min(each.index(), pages.size() - 1)));
      defined.put(viewName(i + 1), new Target(page, each.view(), each.fromTop()));
    }
    if (defined.isEmpty()) {
      return "";
    }
    StringBuilder all = new StringBuilder("<<");
    for (Map.Entry<String, Target> each : defined.entrySet()) {
      all.append(Syntax.name(each.getKey())).append(each.getValue().spell());
    }
    return "/Dests " + Syntax.reference(file.add(all.append(">>")));
  }
}
