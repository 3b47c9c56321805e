package dev.faultline.internal.formats.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * A cursor over the elements of an XML stream, by local name. It never reads a DTD or an external
 * entity, and it bounds the nesting and the size of any one tag or text.
 */
final class Xml implements Closeable {
  private static final int LONGEST_TOKEN = 16 * Limits.MB;

  private final Closeable in;
  private final XMLStreamReader parser;
  private int depth;
  private long bytesInToken;

  Xml(InputStream source) throws XMLStreamException {
    this.in = source;
    this.parser = factory().createXMLStreamReader(new MeteredBytes(source));
  }

  /** Reads text that is decoded already. Exports often put blank lines before the declaration. */
  Xml(Reader source) throws IOException, XMLStreamException {
    PushbackReader text = new PushbackReader(new MeteredText(source));
    int first = text.read();
    while (first >= 0 && first != '<') {
      first = text.read();
    }
    text.unread('<');
    this.in = source;
    this.parser = factory().createXMLStreamReader(text);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }

  /** How many elements are open; at a start tag, that element is one of them. */
  int depth() {
    return depth;
  }

  /** Moves to the next start tag of the document, if there is one. */
  boolean next() throws XMLStreamException {
    return nextInside(0);
  }

  /** Moves to the next start tag, at any level, inside the element that is open at this depth. */
  boolean nextInside(int parent) throws XMLStreamException {
    while (depth >= parent) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        break;
      }
    }
    return false;
  }

  /** As {@link #nextInside}, adding the text that it passes on the way. */
  boolean nextInside(int parent, StringBuilder text) throws XMLStreamException {
    while (depth >= parent) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (isText(event)) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
        Limits.checkCellLength(text.length());
      }
    }
    return false;
  }

  String name() {
    return parser.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  int attributeCount() {
    return parser.getAttributeCount();
  }

  String attributeName(int index) {
    return parser.getAttributeLocalName(index);
  }

  String attributeValue(int index) {
    return parser.getAttributeValue(index);
  }

  /** The value of the first attribute of this local name; empty if there is none. */
  String attribute(String name) {
    for (int i = 0, count = attributeCount(); i < count; i++) {
      if (attributeName(i).equals(name)) {
        return attributeValue(i);
      }
    }
    return "";
  }

  int integer(String name, int absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : Integer.parseInt(value.strip());
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** Whether a switch such as {@code <strike/>} is on, as it is unless its value says otherwise. */
  boolean isSwitchedOn() {
    return attribute("val").isEmpty() || attribute("val").equals("on") || flag("val");
  }

  /** Reads to the end of the current element and gives all the text inside it. */
  String text() throws XMLStreamException {
    String text = "";
    for (int element = depth; depth >= element; ) {
      if (isText(advance())) {
        text = text.isEmpty() ? parser.getText() : text.concat(parser.getText());
        Limits.checkCellLength(text.length());
      }
    }
    return text;
  }

  /** Reads to the end of the current element. */
  void skip() throws XMLStreamException {
    for (int element = depth; depth >= element; ) {
      advance();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int advance() throws XMLStreamException {
    bytesInToken = 0;
    int event = parser.hasNext() ? parser.next() : XMLStreamConstants.END_DOCUMENT;
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
      throw Limits.exceeded(
          "The file's content is nested more than %,d levels deep, which is the limit",
          Limits.NESTING);
    }
    return event;
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS
        || event == XMLStreamConstants.CDATA
        || event == XMLStreamConstants.SPACE;
  }

  private int meter(int count) {
    bytesInToken += count;
    if (bytesInToken > LONGEST_TOKEN) {
      throw Limits.exceeded(
          "A single value in the file is larger than %,d MB, which is the limit",
          LONGEST_TOKEN / Limits.MB);
    }
    return count;
  }

  private final class MeteredBytes extends FilterInputStream {
    MeteredBytes(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return meter(super.read(buffer, offset, length));
    }
  }

  private final class MeteredText extends FilterReader {
    MeteredText(Reader source) {
      super(source);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      return meter(super.read(buffer, offset, length));
    }
  }
}
