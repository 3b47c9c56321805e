package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The number format of each cell style. Nothing else about a style changes what a cell says. */
final class XlsxStyles {
  private static final int MOST_STYLES = 200_000;

  private final DateSystem dates;
  private final Map<Integer, String> codes = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();
  private final Map<Integer, NumberFormat> byId = new HashMap<>();
  private final NumberFormat[] byStyle;

  XlsxStyles(Archive archive, String part, DateSystem dates)
      throws IOException, XMLStreamException {
    this.dates = dates;
    if (archive.has(part)) {
      try (Xml xml = archive.xml(part)) {
        while (xml.next()) {
          if (xml.is("numFmts") || xml.is("cellXfs")) {
            readList(xml);
          }
        }
      }
    }
    byStyle = new NumberFormat[formatIds.size()];
  }

  DateSystem dates() {
    return dates;
  }

  NumberFormat format(int style) {
    if (style < 0 || style >= byStyle.length) {
      return NumberFormat.GENERAL;
    }
    if (byStyle[style] == null) {
      byStyle[style] =
          byId.computeIfAbsent(
              formatIds.get(style), id -> NumberFormat.of(id, codes.get(id), dates));
    }
    return byStyle[style];
  }

  private void readList(Xml xml) throws XMLStreamException {
    for (int list = xml.depth(); xml.nextInside(list); ) {
      if (xml.is("numFmt")) {
        codes.put(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
      } else if (xml.is("xf")) {
        formatIds.add(xml.integer("numFmtId", 0));
      }
      if (codes.size() + formatIds.size() > MOST_STYLES) {
        throw Limits.exceeded(
            "The file has more than %,d cell styles, which is the limit", MOST_STYLES);
      }
    }
  }
}
