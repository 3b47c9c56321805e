package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of text, and its encoding: marked or declared if it is, and otherwise worked out. */
final class TextFile {
  private static final int SAMPLE_BYTES = 64 * 1024;

  private final Reading reading;
  private final Charset charset;
  private final int markLength;
  private final String head;

  private TextFile(Reading reading, byte[] head, Charset charset, int markLength) {
    this.reading = reading;
    this.charset = charset;
    this.markLength = markLength;
    this.head = new String(head, markLength, head.length - markLength, charset);
  }

  static TextFile open(Reading reading, byte[] head) throws IOException {
    TextFile text = withEncoding(reading, head);
    if (isBinary(text.head)) {
      throw ForeignFiles.binary();
    }
    return text;
  }

  /** The first few hundred thousand characters, by which the format is told. */
  String head() {
    return head;
  }

  Reader reader() throws IOException {
    long size = Files.size(reading.file());
    InputStream in = Files.newInputStream(reading.file());
    in.skipNBytes(markLength);
    InputStream counted =
        new FilterInputStream(in) {
          private long done;

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            done += count;
            reading.progress(done, size);
            return count;
          }
        };
    return new InputStreamReader(counted, charset);
  }

  private static TextFile withEncoding(Reading reading, byte[] head) throws IOException {
    String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
      return new TextFile(
          reading, head, Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return new TextFile(reading, head, head[0] == -1 ? UTF_16LE : UTF_16BE, 2);
    }
    int markLength = start.startsWith("\357\273\277") ? 3 : 0;
    Charset charset = unmarkedUtf16(head).orElse(null);
    if (charset == null && isBinary(new String(head, ISO_8859_1))) {
      throw ForeignFiles.binary();
    }
    return new TextFile(
        reading, head, charset == null ? eightBit(reading, head) : charset, markLength);
  }

  /** Separators, digits and line ends have a zero byte in UTF-16, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int first = 0;
    int second = 0;
    for (int i = 0; i + 1 < Math.min(head.length, 8192); i += 2) {
      first += head[i] == 0 && head[i + 1] > 0 ? 1 : 0;
      second += head[i + 1] == 0 && head[i] > 0 ? 1 : 0;
    }
    if (Math.max(first, second)
        <= 3 * Math.min(first, second) + 1 + Math.min(head.length, 8192) / 100) {
      return Optional.empty();
    }
    return Optional.of(first > second ? UTF_16BE : UTF_16LE);
  }

  private static Charset eightBit(Reading reading, byte[] head) throws IOException {
    if (isUtf8(reading.file())) {
      return UTF_8;
    }
    Optional<Charset> declared =
        declaredIn(new String(head, 0, Math.min(head.length, 4096), ISO_8859_1));
    if (declared.isPresent()) {
      return declared.get();
    }
    byte[] sample = linesBeyondAscii(reading.file());
    if (isMostlyUtf8(sample)) {
      reading.notice(
          null,
          "Some bytes in this UTF-8 file are damaged or in another encoding, and are shown as \uFFFD. Retype those characters.");
      return UTF_8;
    }
    CodePage guess = CodePage.likeliest(sample);
    reading.notice(
        null,
        "The file does not name its encoding, and was read as "
            + guess
            + ". If letters look wrong, save it again as UTF-8 (in Excel, \"CSV UTF-8\").");
    return guess.charset();
  }

  private static boolean isUtf8(Path file) throws IOException {
    CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPORT);
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), decoder)) {
      reader.skip(Long.MAX_VALUE);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static boolean isMostlyUtf8(byte[] sample) {
    String text = new String(sample, UTF_8);
    long bad = text.chars().filter(TextFile::isUnlikely).count();
    return text.chars().filter(c -> c > 127).count() - bad >= 2 * bad;
  }

  /** East Asian code pages often pass for UTF-8, but then give letters of rarely used scripts. */
  private static boolean isUnlikely(int c) {
    return c == 0xFFFD || (c > 0x21F && c < 0x386) || (c > 0x491 && c < 0x1E00);
  }

  /** What an HTML or XML file says of itself. As in a browser, Latin-1 means windows-1252. */
  private static Optional<Charset> declaredIn(String head) {
    Matcher declaration =
        Pattern.compile(
                "(?i)<(?:meta|\\?xml)[^>]*(?:charset|encoding)\\s*=\\s*[\"']?([a-z][\\w-]+)")
            .matcher(head);
    if (!declaration.find() || !Charset.isSupported(declaration.group(1))) {
      return Optional.empty();
    }
    String name = Charset.forName(declaration.group(1)).name();
    return switch (name) {
      case "UTF-8", "UTF-16", "US-ASCII" -> Optional.empty();
      case "ISO-8859-1" -> Optional.of(Charset.forName("windows-1252"));
      case "GB2312" -> Optional.of(Charset.forName("GB18030"));
      case "Shift_JIS" -> Optional.of(Charset.forName("windows-31j"));
      default -> Optional.of(Charset.forName(name));
    };
  }

  /** Only these lines say anything about the encoding, and the first may come late in the file. */
  private static byte[] linesBeyondAscii(Path file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] line = new byte[SAMPLE_BYTES];
    int length = 0;
    boolean beyondAscii = false;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (int next = 0; next >= 0 && sample.size() < SAMPLE_BYTES; ) {
        next = in.read();
        line[length++] = (byte) (next < 0 ? '\n' : next);
        beyondAscii |= next > 127;
        if (next < ' ' || length == line.length) {
          sample.write(line, 0, beyondAscii ? length : 0);
          length = 0;
          beyondAscii = false;
        }
      }
    }
    return sample.toByteArray();
  }

  /** A stray control character is ordinary in exported text; one in fifty is not. */
  private static boolean isBinary(String head) {
    int length = Math.min(head.length(), 8192);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = head.charAt(i);
      controls += c < '\t' || (c > '\r' && c < ' ') ? 1 : 0;
    }
    return controls > 2 + length / 50;
  }
}
