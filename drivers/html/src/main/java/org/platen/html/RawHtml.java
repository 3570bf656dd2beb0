package org.platen.html;

import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.platen.device.Job;

/** Weaves the document's own HTML into the page, so that the page is well formed however it is. */
final class RawHtml implements RawScanner.Sink {
  private final Job job;
  private final Page page;
  private final Nesting nesting;
  private final Flow flow;
  private final Figures figures;
  private @Nullable RawScanner scanner;
  private @Nullable Parser tagParser;
  private @Nullable Sieve sieve;

  RawHtml(Job job, Page page, Nesting nesting, Flow flow, Figures figures) {
    this.job = job;
    this.page = page;
    this.nesting = nesting;
    this.flow = flow;
    this.figures = figures;
  }

  void add(String fragment) throws IOException {
    if (scanner == null) {
      scanner = new RawScanner(this);
    }
    scanner.add(fragment);
  }

  void addToHead(String fragment) {
    for (Element element :
        Parser.parse(RawScanner.withReferences(fragment), "").head().children()) {
      Element allowed = admit(element);
      if (allowed != null) {
        page.head().add(allowed);
      }
    }
  }

  void finish() throws IOException {
    if (scanner != null) {
      scanner.finish();
    }
  }

  @Override
  public void text(String html) throws IOException {
    String text = html.indexOf('&') < 0 ? html : Parser.unescapeEntities(html, false);
    if (text.isBlank()) {
      flow.space();
    } else {
      flow.text(text, Look.PLAIN);
    }
  }

  @Override
  public void start(String tag, String html) throws IOException {
    Element parsed = Tags.isParsedWhole(tag) ? parseWhole(tag, html) : parseTag(tag, html);
    Element element = parsed == null ? null : admit(parsed);
    if (element == null) {
      return;
    }
    switch (Tags.kind(tag)) {
      case CONTAINER -> {
        flow.end();
        nesting.openRaw(element, flow.left());
      }
      case LEAF -> {
        moveAnchor(element);
        flow.override(element);
      }
      case INLINE -> inline(element, html.endsWith("/>"));
      case EMPTY, OPAQUE -> {
        if (tag.equals("hr")) {
          flow.addBlock(element);
        } else {
          flow.add(tag.equals("img") ? figures.replace(element) : element);
        }
      }
      case HEAD -> page.head().add(element);
      case IGNORED -> {
        if (tag.equals("body")) {
          page.head().addBodyStyle(element.attr("style"));
        }
      }
    }
  }

  private void inline(Element element, boolean empty) throws IOException {
    moveAnchor(element);
    if (!empty && (element.hasAttr("href") || !element.nameIs("a"))) {
      flow.openInline(element);
    }
  }

  /** The element may be copied, and its name must not be. */
  private void moveAnchor(Element element) throws IOException {
    if (element.hasAttr("id")) {
      flow.addAnchor(new Element("span").attr("id", element.id()));
      element.removeAttr("id");
    }
  }

  @Override
  public void end(String tag) throws IOException {
    switch (Tags.kind(tag)) {
      case CONTAINER -> {
        flow.end();
        nesting.closeRaw(Modern.name(tag));
      }
      case LEAF -> flow.override(null);
      case INLINE -> flow.closeInline(Modern.name(tag));
      default -> {}
    }
  }

  /** jsoup's parser of XML takes any tag anywhere, where that of HTML drops a lone {@code td}. */
  private @Nullable Element parseTag(String tag, String html) {
    Element element = new Element(tag);
    if (html.length() > tag.length() + 2) {
      if (tagParser == null) {
        tagParser = Parser.xmlParser().settings(ParseSettings.htmlDefault);
      }
      Element parsed = tagParser.parseInput(html, "").firstElementChild();
      if (parsed == null) {
        return null;
      }
      for (Attribute attribute : parsed.attributes()) {
        element.attr(attribute.getKey(), attribute.getValue());
      }
    }
    return element;
  }

  private static @Nullable Element parseWhole(String tag, String html) {
    Element element = Parser.parseBodyFragment(html, "").body().firstElementChild();
    if (element != null && (tag.equals("math") || tag.equals("svg"))) {
      element.attr("xmlns", tag.equals("math") ? Parser.NamespaceMathml : Parser.NamespaceSvg);
    }
    return element;
  }

  /** The element as the page may have it, or null if it may not. */
  private @Nullable Element admit(Element element) {
    Element allowed = element;
    if (job.isSafe()) {
      if (sieve == null) {
        sieve = new Sieve(job);
      }
      allowed = sieve.clean(element);
      if (allowed == null) {
        return null;
      }
    }
    for (Element each :
        allowed.childNodeSize() == 0 ? List.of(allowed) : allowed.getAllElements()) {
      Modern.update(each, job);
      if (each.hasAttr("id") && each.tag().namespace().equals(Parser.NamespaceHtml)) {
        String anchor = page.contents().addAnchor(each.id(), page.body().part());
        each.removeAttr("id");
        if (anchor != null) {
          each.attr("id", anchor);
        }
      }
    }
    return allowed;
  }
}
