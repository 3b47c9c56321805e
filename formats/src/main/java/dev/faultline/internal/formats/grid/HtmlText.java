package dev.faultline.internal.formats.grid;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * The text of an element as a browser lays it out.
 *
 * @param struckOut what the element shows struck out. Beside other text, as when a rating was
 *     corrected, it is not part of {@code text}
 */
record HtmlText(String text, String struckOut) {
  static HtmlText of(Element element) {
    Layout current = new Layout(false);
    element.filter(current);
    if (current.struckOut.isEmpty() || !current.lines().isEmpty()) {
      return new HtmlText(current.lines(), current.struckOut.toString().strip());
    }
    Layout all = new Layout(true);
    element.filter(all);
    return new HtmlText(all.lines(), all.lines());
  }

  void noticeStruckOut(Reading reading, String location) {
    if (!struckOut.isEmpty()) {
      reading.notice(
          location,
          "\""
              + struckOut
              + "\" is struck out, "
              + (struckOut.equals(text)
                  ? "but was read, as the cell holds nothing else."
                  : "and was left out."));
    }
  }

  private static final class Layout implements NodeFilter {
    private final boolean withStruckOut;
    private final StringBuilder shown = new StringBuilder();
    private final StringBuilder struckOut = new StringBuilder();

    Layout(boolean withStruckOut) {
      this.withStruckOut = withStruckOut;
    }

    @Override
    public FilterResult head(Node node, int depth) {
      if (node instanceof TextNode text) {
        append(text.getWholeText());
      } else if (node instanceof Element element && depth > 0) {
        switch (element.normalName()) {
          case "br" -> shown.append('\n');
          case "sup" -> shown.append('^');
          case "img" -> append(element.attr("alt"));
          case "rt", "rp" -> {
            return FilterResult.SKIP_ENTIRELY;
          }
          case "del", "s", "strike" -> {
            if (!withStruckOut) {
              struckOut.append(element.text()).append(' ');
              return FilterResult.SKIP_ENTIRELY;
            }
          }
          default -> breakAround(element);
        }
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      if (node instanceof Element element) {
        breakAround(element);
      }
      return FilterResult.CONTINUE;
    }

    String lines() {
      return shown.toString().replace(" \n", "\n").strip();
    }

    private void breakAround(Element element) {
      switch (element.normalName()) {
        case "p",
            "div",
            "li",
            "tr",
            "td",
            "th",
            "dt",
            "dd",
            "pre",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6" ->
            shown.append(last() == '\n' ? "" : "\n");
        default -> {}
      }
    }

    private void append(String text) {
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c > ' ' && c != 0xA0) {
          shown.append(c);
        } else if (last() > ' ') {
          shown.append(' ');
        }
      }
    }

    private char last() {
      return shown.isEmpty() ? '\n' : shown.charAt(shown.length() - 1);
    }
  }
}
