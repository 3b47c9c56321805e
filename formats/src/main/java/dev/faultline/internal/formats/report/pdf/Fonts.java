package dev.faultline.internal.formats.report.pdf;

import static java.lang.Character.UnicodeScript.BOPOMOFO;
import static java.lang.Character.UnicodeScript.COMMON;
import static java.lang.Character.UnicodeScript.CYRILLIC;
import static java.lang.Character.UnicodeScript.GREEK;
import static java.lang.Character.UnicodeScript.HAN;
import static java.lang.Character.UnicodeScript.HANGUL;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.INHERITED;
import static java.lang.Character.UnicodeScript.KATAKANA;
import static java.lang.Character.UnicodeScript.LATIN;
import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The fonts of one PDF. Each is read from the jar when a character first needs it. */
final class Fonts {
  private static final int REPLACEMENT = 0xFFFD;

  /** Those that read right with one glyph a character, from left to right. */
  private static final Set<UnicodeScript> SCRIPTS =
      EnumSet.of(
          COMMON, INHERITED, LATIN, GREEK, CYRILLIC, HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL);

  private enum Face {
    REGULAR("NotoSans-Regular.ttf"),
    BOLD("NotoSans-SemiBold.ttf"),
    /** It has traditional characters, kanji, kana and many symbols too. */
    CHINESE("NotoSansSC-Regular.ttf"),
    KOREAN("NotoSansKR-Regular.ttf");

    private final String file;

    Face(String file) {
      this.file = file;
    }
  }

  /**
   * How one character is drawn.
   *
   * @param character the replacement character, where no font has the one asked for
   * @param advance in ems
   * @param thickened whether bold must be imitated, as the font has one weight
   */
  record Glyph(int character, BaseFont font, float advance, boolean thickened) {}

  private final Map<Face, BaseFont> loaded = new EnumMap<>(Face.class);
  private final Map<Integer, Glyph> plain = new HashMap<>();
  private final Map<Integer, Glyph> bold = new HashMap<>();
  private final SortedSet<Integer> missing = new TreeSet<>();

  /** The text with accents composed, plain spaces and line ends, and nothing that is invisible. */
  static String printable(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    Normalizer.normalize(text.replace("\r\n", "\n"), Normalizer.Form.NFC)
        .codePoints()
        .map(Fonts::visible)
        .filter(character -> character > 0)
        .forEach(kept::appendCodePoint);
    return kept.toString().strip();
  }

  private static int visible(int character) {
    return switch (character) {
      case '\n', '\r', 0x0B, '\f', 0x85, 0x2028, 0x2029 -> '\n';
      case '\t' -> ' ';
      default -> {
        int type = Character.getType(character);
        boolean selectsVariant =
            (character >= 0xFE00 && character <= 0xFE0F)
                || (character >= 0xE0100 && character <= 0xE01EF);
        yield type == Character.CONTROL || type == Character.FORMAT || selectsVariant
            ? 0
            : character;
      }
    };
  }

  /** For measuring text that has not been made printable. */
  double advance(int character) {
    int shown = visible(character);
    return shown == 0 || shown == '\n' ? 0 : glyph(shown, false).advance();
  }

  Glyph glyph(int character, boolean strong) {
    return (strong ? bold : plain).computeIfAbsent(character, each -> find(each, strong));
  }

  private Glyph find(int character, boolean strong) {
    Face usual = strong ? Face.BOLD : Face.REGULAR;
    for (Face face : candidates(character, usual)) {
      BaseFont font = loaded.computeIfAbsent(face, Fonts::load);
      if (font.charExists(character)) {
        return new Glyph(
            character, font, font.getWidth(character) / 1000f, strong && face != usual);
      }
    }
    missing.add(character);
    return find(REPLACEMENT, strong);
  }

  private static List<Face> candidates(int character, Face usual) {
    UnicodeScript script = UnicodeScript.of(character);
    if (!SCRIPTS.contains(script)) {
      return List.of();
    }
    return script == HANGUL ? List.of(Face.KOREAN) : List.of(usual, Face.CHINESE, Face.KOREAN);
  }

  private static BaseFont load(Face face) {
    try (InputStream in = Fonts.class.getResourceAsStream("/dev/faultline/fonts/" + face.file)) {
      byte[] content = requireNonNull(in, face.file).readAllBytes();
      return BaseFont.createFont(
          face.file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, content, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The characters that were asked for and that no font has. */
  SortedSet<Integer> missing() {
    return missing;
  }
}
