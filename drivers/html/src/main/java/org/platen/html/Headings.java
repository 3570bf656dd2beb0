package org.platen.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.platen.device.Job;

/** Writes titles and headings, lists them in the contents, and starts a file at each section. */
final class Headings {
  /** The level of a title. */
  static final int TITLE = 0;

  private static final int DEEPEST_ELEMENT = 6;

  private final Job job;
  private final Page page;
  private final Nesting nesting;
  private final List<Integer> levels = new ArrayList<>();

  Headings(Job job, Page page, Nesting nesting) {
    this.job = job;
    this.page = page;
    this.nesting = nesting;
  }

  /**
   * How deep a heading is, from 1, in an outline that skips no level.
   *
   * @param levels those of the sections that are open; it is brought up to date
   */
  static int nest(List<Integer> levels, int level) {
    while (!levels.isEmpty()
        && (levels.get(levels.size() - 1) >= level || levels.size() == DEEPEST_ELEMENT)) {
      levels.remove(levels.size() - 1);
    }
    levels.add(level);
    return levels.size();
  }

  /** Makes ready for a heading, before anything in it is given an anchor. */
  void prepare(int level) throws IOException {
    nesting.place(Nesting.OUTERMOST);
    if (splitsAt(level)) {
      nesting.closeAll();
      page.body().beginPart();
    }
  }

  private boolean splitsAt(int level) {
    return page.head().stem != null
        && level != TITLE
        && level <= job.integer(HtmlDriver.SPLIT_LEVEL, 1);
  }

  void add(int level, Element heading) throws IOException {
    String text = heading.text();
    if (level == TITLE) {
      levels.clear();
      page.head().offerTitle(text);
      if (page.body().size() == 0 && page.head().banner == null) {
        page.head().banner = new Element("header").appendChild(heading.tagName("h1"));
      } else {
        nesting.add(heading.tagName("h1"));
      }
      return;
    }
    page.body().offerPartTitle(text);
    int rank = Math.min(nest(levels, level) + 1, DEEPEST_ELEMENT);
    heading.attr("id", page.contents().addHeading(level, text, page.body().part()));
    if (job.has(HtmlDriver.BOLD_HEADINGS)) {
      Element bold = new Element("b").appendChildren(heading.childNodes());
      nesting.add(heading.tagName("p").attr("class", "heading larger").appendChild(bold));
    } else {
      nesting.add(heading.tagName("h" + rank));
    }
  }

  void addSubtitle(String text) {
    Element banner = page.head().banner;
    if (banner != null && !text.isEmpty()) {
      banner.appendText("\n").appendElement("p").text(text);
    }
  }
}
