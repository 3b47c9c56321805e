package dev.faultline.internal.formats.grid;

import java.nio.charset.Charset;
import java.util.stream.IntStream;

/**
 * The legacy encodings that a worksheet may be in. General detectors want running prose, and a
 * worksheet is mostly separators, digits and ASCII, so each page is judged by whether the few other
 * characters come out as words of one language.
 */
enum CodePage {
  WESTERN("windows-1252", "Western European", Alphabets.WESTERN),
  CENTRAL("windows-1250", "Central European", Alphabets.CENTRAL),
  TURKISH("windows-1254", "Turkish", "çğıöşüâîİ"),
  CYRILLIC("windows-1251", "Cyrillic", "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїєґ"),
  GREEK("windows-1253", "Greek", "αοιετσνηυρπκμλςάέίόήύώωδγχθφβξζψϊϋΐ"),
  KOREAN("x-windows-949", "Korean", 0xB0A1, 0xC8FE, "고장형태영향원인심각도발생검출의이다는기정"),
  CHINESE("GB18030", "Simplified Chinese", 0xB0A1, 0xD7FE, "失效模式严重度频探测原因后果的不措施"),
  JAPANESE("windows-31j", "Japanese", 0x829F, 0x9872, "故障モード影響原因発生検出度のがしるにを"),
  TRADITIONAL("x-windows-950", "Traditional Chinese", 0xA440, 0xC67E, "失效模式嚴重度頻探測原因後果的不措施"),
  JAPANESE_UNIX("EUC-JP", "Japanese", 0xA4A1, 0xCFD3, "故障モード影響原因発生検出度のがしるにを"),
  CENTRAL_ISO("ISO-8859-2", "Central European", Alphabets.CENTRAL),
  MAC("x-MacRoman", "Western European, Mac", Alphabets.WESTERN),
  DOS("IBM850", "Western European, DOS", Alphabets.WESTERN);

  private static final String SIGNS = "°±µ²³×÷€£§©®™–—‘’“”„«»•…·½¼¾ºª¿¡№≤≥Øø\u00A0";

  private final String charset;
  private final String script;
  private final int firstCommon;
  private final int lastCommon;
  private final String letters;

  private static final class Alphabets {
    static final String WESTERN = "äöüß éèêàâçîïôùûëœ áéíóúñü ãõáéíóúâêôçà àèéìòù åäöæøé";
    static final String CENTRAL = "ąćęłńóśźż áčďéěíňóřšťúůýžľĺôä áéíóöőúüű ăâîşţ čćđšž";
  }

  /** A page of one byte a letter, with the alphabet of each language that uses it. */
  CodePage(String charset, String script, String alphabets) {
    this(charset, script, 0, 0, alphabets);
  }

  /** A page of two bytes a character, with its range of everyday ones and some telling ones. */
  CodePage(String charset, String script, int firstCommon, int lastCommon, String letters) {
    this.charset = charset;
    this.script = script;
    this.firstCommon = firstCommon;
    this.lastCommon = lastCommon;
    this.letters = letters;
  }

  /** The page in which the sample makes most sense; of equals, the one that is listed first. */
  static CodePage likeliest(byte[] sample) {
    CodePage best = WESTERN;
    double bestSense = Double.NEGATIVE_INFINITY;
    for (CodePage page : values()) {
      double sense = Charset.isSupported(page.charset) ? page.senseOf(sample) : bestSense;
      if (sense > bestSense) {
        best = page;
        bestSense = sense;
      }
    }
    return best;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  @Override
  public String toString() {
    return script + " (" + charset.replace("x-", "") + ")";
  }

  private double senseOf(byte[] sample) {
    String text = "   " + new String(sample, charset()) + " ";
    double best = Double.NEGATIVE_INFINITY;
    for (String alphabet : letters.split(" ", -1)) {
      best =
          Math.max(
              best,
              IntStream.range(3, text.length() - 1)
                  .filter(i -> text.charAt(i) > 127)
                  .mapToDouble(i -> senseAt(text, i, alphabet))
                  .average()
                  .orElse(0));
    }
    return best;
  }

  private double senseAt(String text, int index, String alphabet) {
    if (text.charAt(index) == 0xFFFD) {
      return -3;
    }
    return lastCommon > 0 ? senseOfIdeograph(text, index) : senseOfLetter(text, index, alphabet);
  }

  private double senseOfIdeograph(String text, int index) {
    char c = text.charAt(index);
    if (letters.indexOf(c) >= 0) {
      return 2;
    }
    byte[] bytes = String.valueOf(c).getBytes(charset());
    int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
    boolean extension = (this == KOREAN || this == CHINESE) && (code & 0xFF) < 0xA1;
    boolean punctuation =
        (c >= 0x3000 && c <= 0x303F) || (c >= 0xFF01 && c <= 0xFF5E) || SIGNS.indexOf(c) >= 0;
    boolean common = punctuation || (code >= firstCommon && code <= lastCommon && !extension);
    boolean alone = text.charAt(index - 1) < 128 && text.charAt(index + 1) < 128;
    return !common ? 0 : alone ? 0.5 : 1;
  }

  private double senseOfLetter(String text, int index, String alphabet) {
    char c = text.charAt(index);
    char before = text.charAt(index - 1);
    char after = text.charAt(index + 1);
    int rank = Math.max(alphabet.indexOf(c), alphabet.indexOf(Character.toLowerCase(c)));
    if (rank < 0) {
      return senseOfSign(c, before, after);
    }
    if (Character.isUpperCase(c) && Character.isLowerCase(before)) {
      return -1;
    }
    if (this == CYRILLIC || this == GREEK) {
      boolean inWord =
          (before > 127 || after > 127) && !isAsciiLetter(before) && !isAsciiLetter(after);
      return !inWord ? 0 : rank < 12 ? 1.05 : 0.85; // these alphabets are in order of frequency
    }
    return before > 127 && text.charAt(index - 2) > 127 ? 0 : 1;
  }

  /** A sign belongs beside a word, and only an apostrophe or a dash inside one. */
  private static double senseOfSign(char c, char before, char after) {
    if (SIGNS.indexOf(c) < 0) {
      return Character.isLetter(c) ? 0.2 : -1;
    }
    if (Character.isLetter(before) && Character.isLetter(after)) {
      return "’–—\u00A0".indexOf(c) >= 0 ? 1 : 0;
    }
    return before > 127 || after > 127 ? 0.5 : 1;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }
}
