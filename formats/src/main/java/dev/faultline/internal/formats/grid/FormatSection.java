package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a number format between two semicolons.
 *
 * @param condition a test such as {@code >=100}, or empty
 */
record FormatSection(List<Token> tokens, String condition) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*\"?|\\[[^]]*]|[\\\\_*].|general|g/[^\\s;]{2}|am/pm|a/p|e[+-]|y+|m+|d+|h+|s+|.",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  enum Kind {
    LITERAL,
    GENERAL,
    DIGIT,
    SYMBOL,
    DATE
  }

  record Token(Kind kind, String text) {
    boolean isSymbol(char symbol) {
      return kind == Kind.SYMBOL && text.charAt(0) == symbol;
    }
  }

  /** The sections that apply to numbers: a last one for text is left out. */
  static List<FormatSection> parse(String code) {
    List<FormatSection> sections = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    String condition = "";
    boolean forText = false;
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      String text = token.group();
      if (text.equals(";")) {
        sections.add(new FormatSection(tokens, condition));
        tokens = new ArrayList<>();
        condition = "";
      } else if (text.startsWith("[") && text.matches("\\[(<>|[<>]=?|=)-?\\d+(\\.\\d+)?]")) {
        condition = text.substring(1, text.length() - 1);
      } else {
        forText |= text.equals("@");
        tokens.add(tokenOf(text));
      }
    }
    if (!forText && sections.size() < 3) {
      sections.add(new FormatSection(tokens, condition));
    }
    return sections;
  }

  boolean isDateOrTime() {
    return has(Kind.DATE) && !has(Kind.GENERAL);
  }

  boolean showsDigits() {
    return has(Kind.DIGIT) || has(Kind.GENERAL);
  }

  boolean hasCondition() {
    return !condition.isEmpty();
  }

  boolean accepts(double value) {
    double bound = Double.parseDouble(condition.replaceFirst("[<>=]+", ""));
    return condition.contains(value < bound ? "<" : value > bound ? ">" : "=");
  }

  private boolean has(Kind kind) {
    for (Token token : tokens) {
      if (token.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  private static Token tokenOf(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    boolean single = text.length() == 1;
    return switch (lower.charAt(0)) {
      case '"' -> new Token(Kind.LITERAL, text.replace("\"", ""));
      case '\\' -> new Token(Kind.LITERAL, text.substring(1));
      case '_', '*' -> new Token(Kind.LITERAL, "");
      case '[' -> bracketed(text);
      case '0', '#', '?' -> new Token(Kind.DIGIT, text);
      case '.', ',', '%', '/' -> new Token(Kind.SYMBOL, text);
      case 'e' ->
          new Token(single ? Kind.LITERAL : Kind.SYMBOL, single ? text : "E" + text.charAt(1));
      case 'g' -> new Token(single ? Kind.LITERAL : Kind.GENERAL, text);
      case 'a' -> new Token(single ? Kind.LITERAL : Kind.DATE, single ? text : "am/pm");
      case 'y', 'm', 'd', 'h', 's' -> new Token(Kind.DATE, lower);
      default -> new Token(Kind.LITERAL, text);
    };
  }

  /** Elapsed time, a currency with its locale, or something without text such as a colour. */
  private static Token bracketed(String text) {
    if (text.matches("(?i)\\[(h+|m+|s+)]")) {
      return new Token(Kind.DATE, text.toLowerCase(Locale.ROOT));
    }
    return new Token(
        Kind.LITERAL, text.startsWith("[$") ? text.substring(2).replaceFirst("[-\\]].*", "") : "");
  }
}
