package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Scans the bytes of a long list of elements, as long as they are in the plain form that
 * spreadsheet programs write: UTF-8, double quotes, no prefixes, comments or CDATA. That takes a
 * third of a parser's time. The parser gets all the rest, from the first element that is not plain,
 * so this never has to reject anything.
 */
final class PlainXml {
  private static final int LONGEST_ELEMENT = 64 * 1024;
  private static final Pattern OTHER_ENCODING =
      Pattern.compile("(?i)encoding\\s*=\\s*[\"'](?!utf-8)");

  private final InputStream in;

  /** A zero, which XML cannot hold, follows the last byte and so ends every scan. */
  private final byte[] bytes = new byte[4 * LONGEST_ELEMENT + 1];

  private byte[] opening = {};
  private int position;
  private int end;
  private int elementStart;
  private int nameStart;
  private int nameEnd;
  private int valueStart;
  private int valueEnd;
  private boolean exhausted;

  /** Thrown at anything that is not plain. */
  static final class NotPlain extends Exception {
    private static final long serialVersionUID = 1L;
  }

  PlainXml(InputStream in) {
    this.in = in;
  }

  static byte[] token(String text) {
    return text.getBytes(UTF_8);
  }

  /** Moves past the start tag of the list. */
  void enter(String list) throws IOException, NotPlain {
    nextElement();
    String head = new String(bytes, 0, Math.min(end, LONGEST_ELEMENT), ISO_8859_1);
    int start = head.indexOf("<" + list);
    int close = head.indexOf('>', start);
    require(start >= 0 && close > 0 && head.charAt(close - 1) != '/');
    require(
        head.lastIndexOf("<!", close) < 0 && !OTHER_ENCODING.matcher(head).region(0, start).find());
    position = close + 1;
    opening = Arrays.copyOf(bytes, position);
  }

  /** Marks all that was scanned as done. */
  void nextElement() throws IOException {
    if (!exhausted && end - position < LONGEST_ELEMENT) {
      System.arraycopy(bytes, position, bytes, 0, end - position);
      end -= position;
      position = 0;
      end += in.readNBytes(bytes, end, bytes.length - 1 - end);
      exhausted = end < bytes.length - 1;
      bytes[end] = 0;
    }
    elementStart = position;
  }

  /** The document without the elements that are done. */
  Xml rest() throws XMLStreamException {
    InputStream buffered = new ByteArrayInputStream(bytes, elementStart, end - elementStart);
    return new Xml(
        new SequenceInputStream(
            new ByteArrayInputStream(opening), new SequenceInputStream(buffered, in)));
  }

  /** Moves past white space and then past this token, if it comes next. */
  boolean take(byte[] token) {
    skipSpace();
    int next = after(token, position);
    position = Math.max(position, next);
    return next >= 0;
  }

  void expect(byte[] token) throws NotPlain {
    require(take(token));
  }

  /** Moves past the name in a start tag, if it is this one. */
  boolean takeStart(byte[] name) {
    if (!take(name)) {
      return false;
    }
    byte next = bytes[position];
    boolean whole = next == ' ' || next == '>' || next == '/';
    position -= whole ? 0 : name.length;
    return whole;
  }

  /** Moves past the next attribute of a start tag, which becomes the current name and value. */
  boolean nextAttribute() throws NotPlain {
    skipSpace();
    if (bytes[position] == '>' || bytes[position] == '/') {
      return false;
    }
    nameStart = position;
    nameEnd = find('=', position);
    require(bytes[nameEnd + 1] == '"' && bytes[nameEnd - 1] > ' ');
    valueStart = nameEnd + 2;
    valueEnd = find('"', valueStart);
    position = valueEnd + 1;
    return true;
  }

  /** Moves past the end of a start tag, and says whether content follows. */
  boolean hasContent() throws NotPlain {
    while (nextAttribute()) {
      // of no interest
    }
    boolean empty = bytes[position] == '/';
    position += empty ? 1 : 0;
    require(bytes[position++] == '>');
    return !empty;
  }

  /** Moves past the text up to this end tag, which becomes the current value. */
  void content(byte[] endTag) throws NotPlain {
    valueStart = position;
    valueEnd = find('<', position);
    position = valueEnd;
    expect(endTag);
  }

  /**
   * Moves past an element that holds only printable ASCII with no entity or escape in it and no
   * space around it, and gives that text; else stays, and gives null.
   */
  @SuppressWarnings("deprecation") // The one constructor that does not look at each byte again.
  @Nullable String takeSimple(byte[] start, byte[] finish) {
    byte[] in = bytes;
    int from = after(start, position);
    if (from < 0) {
      return null;
    }
    int to = from;
    for (byte c = in[to]; c >= ' ' && c != '<' && c != '&' && c != '_'; c = in[to]) {
      to++;
    }
    int next = after(finish, to);
    if (next < 0 || to == from || in[from] == ' ' || in[to - 1] == ' ') {
      return null;
    }
    position = next;
    return new String(in, 0, from, to - from);
  }

  /** The bytes and the place in them, for a scan that is too hot to go through the methods here. */
  byte[] bytes() {
    return bytes;
  }

  int position() {
    return position;
  }

  void moveTo(int place) {
    position = place;
  }

  /** The place after the token if it stands at this place, and otherwise -1. */
  int after(byte[] token, int place) {
    byte[] in = bytes;
    for (int i = 0; i < token.length; i++) {
      if (in[place + i] != token[i]) {
        return -1;
      }
    }
    return place + token.length;
  }

  /** The name of the current attribute if it is one letter, and otherwise 0. */
  int letter() {
    return nameEnd - nameStart == 1 ? bytes[nameStart] : 0;
  }

  boolean nameIs(byte[] name) {
    return Arrays.equals(bytes, nameStart, nameEnd, name, 0, name.length);
  }

  boolean valueIs(char letter) {
    return valueEnd - valueStart == 1 && bytes[valueStart] == letter;
  }

  /** The current value if it is up to nine digits, and otherwise -1. */
  int wholeValue() {
    int whole = valueEnd > valueStart && valueEnd - valueStart <= 9 ? 0 : -1;
    for (int i = valueStart; i < valueEnd && whole >= 0; i++) {
      int digit = bytes[i] - '0';
      whole = digit >= 0 && digit <= 9 ? whole * 10 + digit : -1;
    }
    return whole;
  }

  /** The column of the current value, an address such as F12. */
  int columnValue() throws NotPlain {
    int column = 0;
    int i = valueStart;
    while (bytes[i] >= 'A' && bytes[i] <= 'Z') {
      column = column * 26 + bytes[i++] - 'A' + 1;
    }
    require(i > valueStart && i <= valueStart + 3 && bytes[i] <= '9');
    return column - 1;
  }

  String value() throws NotPlain {
    String text = new String(bytes, valueStart, valueEnd - valueStart, UTF_8);
    require(text.indexOf(0xFFFD) < 0);
    String lines = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    return lines.indexOf('&') < 0 ? lines : withoutEntities(lines);
  }

  /** Moves past the next tag, unless it is one of those that change how text is read. */
  void skipTag(byte[] unless) throws NotPlain {
    require(
        !take(unless)
            && bytes[position] == '<'
            && bytes[position + 1] != '!'
            && bytes[position + 1] != '?');
    int close = find('>', position);
    for (int i = position; i < close && bytes[i] != ' '; i++) {
      require(bytes[i] != ':');
    }
    position = close + 1;
  }

  static void require(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }

  private static String withoutEntities(String text) throws NotPlain {
    StringBuilder plain = new StringBuilder(text.length());
    int done = 0;
    for (int start = text.indexOf('&'); start >= 0; start = text.indexOf('&', done)) {
      int semicolon = text.indexOf(';', start);
      require(semicolon > 0);
      plain
          .append(text, done, start)
          .appendCodePoint(characterNamed(text.substring(start + 1, semicolon)));
      done = semicolon + 1;
    }
    return plain.append(text, done, text.length()).toString();
  }

  private static int characterNamed(String entity) throws NotPlain {
    return switch (entity) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> {
        require(entity.startsWith("#"));
        yield entity.startsWith("#x")
            ? Integer.parseInt(entity.substring(2), 16)
            : Integer.parseInt(entity.substring(1));
      }
    };
  }

  private int find(char wanted, int from) throws NotPlain {
    int i = from;
    while (bytes[i] != wanted && bytes[i] != 0) {
      i++;
    }
    require(bytes[i] != 0);
    return i;
  }

  private void skipSpace() {
    while (bytes[position] > 0 && bytes[position] <= ' ') {
      position++;
    }
  }
}
