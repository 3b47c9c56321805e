package dev.faultline.internal.formats.grid;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell as the user sees it. Equal cells are usually one object, which keeps a large grid small.
 *
 * <p>Only formats that store types have numbers and dates. In csv, Markdown, HTML and docx every
 * cell is text, and so is a number that a spreadsheet stores as text.
 */
public final class Cell {
  public static final Cell EMPTY = new Cell("", Kind.EMPTY, Double.NaN, null);

  /** A formula that was saved without its result and could not be computed. Its text is empty. */
  public static final Cell UNCOMPUTED = new Cell("", Kind.UNCOMPUTED, Double.NaN, null);

  static final Cell TRUE = new Cell("TRUE", Kind.BOOLEAN, Double.NaN, null);
  static final Cell FALSE = new Cell("FALSE", Kind.BOOLEAN, Double.NaN, null);

  private static final Set<String> ERRORS =
      Set.of(
          "#NULL!",
          "#DIV/0!",
          "#VALUE!",
          "#REF!",
          "#NAME?",
          "#NUM!",
          "#N/A",
          "#SPILL!",
          "#CALC!",
          "#WERT!",
          "#BEZUG!",
          "#NV",
          "#ZAHL!",
          "#VALEUR!",
          "#NOM?",
          "#¡VALOR!",
          "#¡REF!",
          "#VALOR!",
          "#VALORE!",
          "#RIF!",
          "#N/D",
          "#ARG!",
          "#ADR!");

  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]*m");

  private enum Kind {
    EMPTY,
    TEXT,
    NUMBER,
    BOOLEAN,
    ERROR,
    UNCOMPUTED
  }

  private final String text;
  private final Kind kind;
  private final double number;
  private final @Nullable LocalDate date;

  private Cell(String text, Kind kind, double number, @Nullable LocalDate date) {
    this.text = text;
    this.kind = kind;
    this.number = number;
    this.date = date;
  }

  /** Text, trimmed. Blank text is {@link #EMPTY}, and the name of an error value is that error. */
  public static Cell ofText(String text) {
    return ofTidyText(tidy(text));
  }

  static Cell ofTidyText(String shown) {
    if (shown.isEmpty()) {
      return EMPTY;
    }
    boolean error = shown.charAt(0) == '#' && ERRORS.contains(shown);
    return new Cell(shown, error ? Kind.ERROR : Kind.TEXT, Double.NaN, null);
  }

  /** A number in the General format. */
  public static Cell ofNumber(double number) {
    return ofNumber(number, NumberFormat.general(number));
  }

  public static Cell ofNumber(double number, String shown) {
    return new Cell(shown, Kind.NUMBER, number, null);
  }

  /** A date, shown as {@code 2025-03-31}. */
  public static Cell ofDate(LocalDate date) {
    return ofDate(date, DateSystem.FROM_1900.serialOf(date), date.toString());
  }

  static Cell ofDate(LocalDate date, double serial, String shown) {
    return new Cell(shown, Kind.NUMBER, serial, date);
  }

  static Cell ofBoolean(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Cell ofError(String shown) {
    return new Cell(shown, Kind.ERROR, Double.NaN, null);
  }

  /**
   * What the cell shows, with its number format applied and no space around it. A line break is
   * always {@code \n}. A number whose format hides it shows its plain value.
   */
  public String text() {
    return text;
  }

  /** The stored number: 0.15 for a cell that shows 15%, and the serial number for a date. */
  public OptionalDouble number() {
    return kind == Kind.NUMBER ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** The day, if the cell is a number formatted as a date. */
  public Optional<LocalDate> date() {
    return Optional.ofNullable(date);
  }

  /** Whether the cell holds nothing. An uncomputed formula has no text, yet is not empty. */
  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** Whether the cell holds an error value such as {@code #VALUE!}, which is then its text. */
  public boolean isError() {
    return kind == Kind.ERROR;
  }

  public boolean isUncomputed() {
    return kind == Kind.UNCOMPUTED;
  }

  Cell shownAs(String shown) {
    return new Cell(shown, kind, number, date);
  }

  boolean isBoolean() {
    return kind == Kind.BOOLEAN;
  }

  /** Text that was copied from a terminal brings its colour codes along. */
  static String withoutColourCodes(String text) {
    return text.indexOf(0x1B) < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
  }

  private static String tidy(String typed) {
    String text = hasVariantSpelling(typed) ? respelled(typed) : typed;
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Texts that look alike must be equal, or one failure mode would be read as two. */
  private static String respelled(String text) {
    String lines = withoutColourCodes(text).replace("\r\n", "\n").replace('\r', '\n');
    return Normalizer.normalize(lines.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  private static boolean hasVariantSpelling(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? c == '\r' || c == 0x1B : c >= 0xA0 && (c == 0xA0 || joinsTheLetterBefore(c))) {
        return true;
      }
    }
    return false;
  }

  /** An accent, a Japanese voicing mark, or the vowel of a Korean syllable. */
  private static boolean joinsTheLetterBefore(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK || (c >= 0x1161 && c <= 0x1175);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && kind == cell.kind
        && text.equals(cell.text)
        && Double.compare(number, cell.number) == 0
        && Objects.equals(date, cell.date);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return isUncomputed() ? "(uncomputed)" : text;
  }
}
