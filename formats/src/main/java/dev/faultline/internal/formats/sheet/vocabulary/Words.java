package dev.faultline.internal.formats.sheet.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Splits text into words that compare equal whatever their case, accents or plural s. */
public final class Words {
  static final int OUTLINES = 1 << 18;

  private static final Map<Character, String> BASE_LETTERS = new ConcurrentHashMap<>();

  private Words() {}

  /**
   * The words in order. CamelCase is split, digits stand apart from letters, and in scripts written
   * without spaces each character is a word.
   */
  public static List<String> of(String text) {
    String plain = withoutAccents(text).replace("(s)", "s");
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= plain.length(); at++) {
      char c = at < plain.length() ? plain.charAt(at) : ' ';
      boolean inWord = Character.isLetterOrDigit(c) || c == '#';
      if (at > start && (!inWord || breaksBetween(plain.charAt(at - 1), c))) {
        words.add(singular(plain.substring(start, at).toLowerCase(Locale.ROOT)));
        start = at;
      }
      start = inWord ? start : at + 1;
    }
    return words;
  }

  /**
   * The words run together, so that a line break inside one makes no difference. Lower-case text
   * takes a short cut, since thousands of phrases pass through here at start-up.
   */
  public static String key(String text) {
    String plain = withoutAccents(text);
    char[] letters = plain.toCharArray();
    int length = 0;
    int start = 0;
    for (int at = 0; at <= letters.length; at++) {
      char c = at < letters.length ? letters[at] : ' ';
      if (c == ' ') {
        boolean plural =
            length - start > 3 && letters[length - 1] == 's' && letters[length - 2] != 's';
        length -= plural ? 1 : 0;
        start = length;
      } else if (c >= 'a' && c <= 'z') {
        letters[length++] = c;
      } else {
        return String.join("", of(plain));
      }
    }
    return new String(letters, 0, length);
  }

  /**
   * A hash that texts with the same {@link #key} share, made without building the key; -1 for a
   * text with letters that would have to be made plain first.
   */
  static int outline(String text) {
    int hash = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char lower = c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
      if (c >= 0x80 && !isPlainAlready(c)) {
        return -1;
      }
      boolean counts =
          c < 0x80
              ? (lower >= 'a' && lower <= 'z') || (c >= '0' && c <= '9')
              : Character.isLetterOrDigit(c);
      if (counts && lower != 's') {
        hash = hash * 31 + lower;
      }
    }
    return (hash ^ (hash >>> 15)) & (OUTLINES - 1);
  }

  /** Kana, Chinese characters and Hangul. */
  private static boolean isPlainAlready(char c) {
    return c >= 0x3040 && c < 0xD7B0;
  }

  /** The same for two spellings of one name: case, spacing and a closing full stop do not count. */
  public static String name(String text) {
    String name = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    boolean tidy = true;
    for (int at = 0; tidy && at < name.length(); at++) {
      char c = name.charAt(at);
      tidy =
          c >= ' '
              && c < 0x80
              && !(c == ' ' && (at == name.length() - 1 || name.charAt(at + 1) == ' '));
    }
    return (tidy ? name : onOneLine(Normalizer.normalize(name, Normalizer.Form.NFKC)))
        .toLowerCase(Locale.ROOT);
  }

  /** The text with each run of spaces and line breaks as one space. */
  public static String onOneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > ' ' && !Character.isSpaceChar(c)) {
        line.append(c);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString().strip();
  }

  static boolean standsAlone(char c) {
    return c >= 0x2E80 || c == '#';
  }

  private static boolean breaksBetween(char before, char c) {
    return standsAlone(before)
        || standsAlone(c)
        || Character.isDigit(before) != Character.isDigit(c)
        || (Character.isLowerCase(before) && Character.isUpperCase(c));
  }

  private static String singular(String word) {
    return word.length() > 3 && word.endsWith("s") && !word.endsWith("ss")
        ? word.substring(0, word.length() - 1)
        : word;
  }

  private static String withoutAccents(String text) {
    int ascii = 0;
    while (ascii < text.length() && text.charAt(ascii) < 0x80) {
      ascii++;
    }
    if (ascii == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      appendPlain(text.charAt(at), plain);
    }
    return plain.toString();
  }

  private static void appendPlain(char c, StringBuilder plain) {
    switch (c) {
      case 'ß' -> plain.append("ss");
      case 'ł' -> plain.append('l');
      case 'Ł' -> plain.append('L');
      case 'ı' -> plain.append('i');
      case '°' -> plain.append('o');
      case '×' -> plain.append(" x ");
      case '\u00AD' -> {}
      default -> {
        if (c < 0x80 || isPlainAlready(c)) {
          plain.append(c);
        } else {
          appendBaseLetters(c, plain);
        }
      }
    }
  }

  private static void appendBaseLetters(char c, StringBuilder plain) {
    String known = BASE_LETTERS.get(c);
    if (known == null) {
      StringBuilder base = new StringBuilder();
      for (char part :
          Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).toCharArray()) {
        if (Character.getType(part) != Character.NON_SPACING_MARK) {
          base.append(part);
        }
      }
      known = base.toString();
      BASE_LETTERS.put(c, known);
    }
    plain.append(known);
  }
}
