package dev.faultline.internal.formats.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The text of a shared or inline string: its runs joined, without the phonetic guides. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final byte[] TEXT = PlainXml.token("<t");
  private static final byte[] TEXT_END = PlainXml.token("</t>");
  private static final byte[] PHONETIC = PlainXml.token("<rPh");

  private XlsxText() {}

  static String read(PlainXml xml, byte[] endTag) throws PlainXml.NotPlain {
    String text = "";
    while (!xml.take(endTag)) {
      if (!xml.takeStart(TEXT)) {
        xml.skipTag(PHONETIC);
      } else if (xml.hasContent()) {
        xml.content(TEXT_END);
        text = text.isEmpty() ? xml.value() : text.concat(xml.value());
      }
    }
    return unescape(text);
  }

  static String read(Xml xml) throws XMLStreamException {
    String text = "";
    for (int string = xml.depth(); xml.nextInside(string); ) {
      if (xml.is("t")) {
        text = text.isEmpty() ? xml.text() : text.concat(xml.text());
        Limits.checkCellLength(text.length());
      } else if (xml.is("rPh")) {
        xml.skip();
      }
    }
    return unescape(text);
  }

  /** Excel writes the characters that XML cannot hold in the form {@code _x000D_}. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }
}
