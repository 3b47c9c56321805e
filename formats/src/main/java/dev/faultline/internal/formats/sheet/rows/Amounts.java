package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads failure rates, operating times and shares, in the units that their headings state. */
final class Amounts {
  /** How many of the model's units one of the sheet's is. */
  private record Unit(Pattern written, double factor) {
    Unit(String written, double factor) {
      this(Pattern.compile(written, Pattern.CASE_INSENSITIVE), factor);
    }
  }

  private static final double HOURS_A_YEAR = 8766;
  private static final String POWER = "(?:10 ?(?:\\^|\\*\\*)? ?\\(?[-−⁻]?|\\d?e[-+]?0?)";
  private static final List<Unit> RATES =
      List.of(
          new Unit("\\bfits?\\b|billion|" + POWER + "[9⁹]", 1e-3),
          new Unit(
              "million|\\bmio\\b|fpmh|\\bmh(?:rs?)?\\b|百万|1[,. ]?000[,. ]?000|" + POWER + "[6⁶]",
              1),
          new Unit("(?:/|per |pro |par ) ?(?:1[,. ]?000 ?|k)h|" + POWER + "[3³]", 1e3),
          new Unit("(?:/|per |pro |par ) ?(?:years?|yr|a|an|jahr)\\b", 1e6 / HOURS_A_YEAR),
          new Unit(
              "(?:/|per |pro |par ) ?(?:flight |operating )?(?:h|hrs?|hours?|fh|stunde|heure)\\b|\\bh\\^?[-⁻][1¹]|hourly",
              1e6));
  private static final List<Unit> TIMES =
      List.of(
          new Unit("\\b(?:h|hrs?|hours?|stunden|heures?)\\b", 1),
          new Unit("\\bmin(?:ute)?s?\\b", 1 / 60.0),
          new Unit("(?<!\\w\\()\\b(?:s|sec(?:ond)?s?)\\b", 1 / 3600.0),
          new Unit("\\bdays?\\b", 24),
          new Unit("\\b(?:years?|yrs?)\\b", HOURS_A_YEAR));
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+−]?[\\d.,]+(?:[eE][-+]?\\d+)?) ?(\\D.*)");
  private static final Pattern TIMES_TEN = Pattern.compile(" ?[x×*·] ?10\\^? ?(?=[-−+]?\\d)");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.])\\d{3}(?:\\1\\d{3}){0,4}");
  private static final Pattern SPACED =
      Pattern.compile("\\d{1,3}(?:[\\h']\\d{3}){1,5}(?:[,.]\\d+)?");

  private final Sheet sheet;
  private final Map<Integer, Double> factors = new HashMap<>();

  private @Nullable Set<Character> decimalMarks;

  Amounts(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The value in the model's unit; null, with a notice, where the cell holds none that can be. */
  @Nullable Double read(Line line, int column) {
    Meaning meaning = sheet.table().meaning(column);
    boolean share = meaning == Meaning.ALPHA || meaning == Meaning.BETA;
    Cell cell = line.cell(column);
    double value =
        share
            ? share(cell, column)
            : amount(line, column, meaning == Meaning.FAILURE_RATE ? RATES : TIMES);
    if (value >= 0 && value <= (share ? 1 : Double.MAX_VALUE)) {
      return value;
    }
    String rule =
        share ? "it must be from 0 to 1, or a percentage" : "it must be a number, 0 or more";
    sheet
        .notices()
        .addFault(
            "hold no usable " + meaning.words(),
            sheet.table().address(line, column),
            meaning.words() + " is " + Phrases.quoted(cell.text()) + "; " + rule + ".");
    return null;
  }

  private double share(Cell cell, int column) {
    double value = Numerals.decimal(cell);
    return cell.text().endsWith("%")
        ? value
        : scaled(value, factors.computeIfAbsent(column, this::shareUnit));
  }

  private double shareUnit(int column) {
    double[] bare = bareNumbers(column);
    long large = Arrays.stream(bare).filter(value -> value > 2 && value <= 100).count();
    boolean stated =
        sheet.table().heading(column).contains("%")
            || sheet.table().heading(column).toLowerCase(Locale.ROOT).contains("percent");
    if (!stated && large >= 2 && large * 2 > bare.length) {
      sheet
          .notices()
          .add(
              sheet.table().headingAddress(column),
              "The values of "
                  + sheet.table().meaning(column).words()
                  + " are read as percentages.");
      return 0.01;
    }
    return stated && large > 0 ? 0.01 : 1;
  }

  private double[] bareNumbers(int column) {
    return sheet.table().lines().stream()
        .map(line -> line.cell(column))
        .filter(cell -> !cell.text().endsWith("%"))
        .mapToDouble(Numerals::decimal)
        .filter(value -> value > 0)
        .toArray();
  }

  private double amount(Line line, int column, List<Unit> units) {
    Cell cell = line.cell(column);
    String text = cell.number().isPresent() ? "" : TIMES_TEN.matcher(cell.text()).replaceFirst("e");
    double value = text.isEmpty() ? Numerals.decimal(cell) : number(text, line, column);
    if (!Double.isNaN(value)) {
      return scaled(value, factors.computeIfAbsent(column, any -> columnUnit(column, units)));
    }
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches()
        ? scaled(number(parts.group(1), line, column), unitIn(parts.group(2), units))
        : Double.NaN;
  }

  /** "1,500" and "1.500" can be either size; the sheet's other figures may show which. */
  private double number(String text, Line line, int column) {
    if (SPACED.matcher(text).matches()) {
      return Numerals.decimal(text.replaceAll("[\\h']", ""));
    }
    if (!GROUPED.matcher(text).matches()) {
      return Numerals.decimal(text);
    }
    boolean comma = text.contains(",");
    Set<Character> marks = decimalMarks();
    boolean settled = marks.size() == 1;
    boolean groups =
        Double.isNaN(Numerals.decimal(text))
            || (settled ? !marks.contains(comma ? ',' : '.') : comma);
    double value = Numerals.decimal(groups ? text.replace(comma ? "," : ".", "") : text);
    if (!settled) {
      sheet.noteOnce(
          "thousands",
          line,
          column,
          Phrases.quoted(text) + " is read as " + Numbers.exact(value) + ".");
    }
    return value;
  }

  private Set<Character> decimalMarks() {
    if (decimalMarks == null) {
      decimalMarks = new HashSet<>();
      for (int column : sheet.table().columns(ModeDetails::isOfMode)) {
        for (Line line : sheet.table().lines()) {
          String text = line.cell(column).text();
          int mark = Math.max(text.lastIndexOf(','), text.lastIndexOf('.'));
          if (mark >= 0
              && !Double.isNaN(Numerals.decimal(text))
              && !GROUPED.matcher(text).matches()) {
            decimalMarks.add(text.charAt(mark));
          }
        }
      }
    }
    return decimalMarks;
  }

  private double columnUnit(int column, List<Unit> units) {
    double stated = unitIn(sheet.table().heading(column), units);
    if (!Double.isNaN(stated)) {
      return stated;
    }
    if (sheet.table().meaning(column) == Meaning.OPERATING_TIME) {
      return 1;
    }
    boolean hourly = Arrays.stream(bareNumbers(column)).max().orElse(1) < 1e-3;
    sheet
        .notices()
        .add(
            sheet.table().headingAddress(column),
            "The failure rate has no unit; it is read as failures per "
                + (hourly ? "hour" : "million hours")
                + ". If it is not, put the unit in the heading: per hour, per million hours or FIT.");
    return hourly ? 1e6 : 1;
  }

  private static double unitIn(String text, List<Unit> units) {
    return units.stream()
        .filter(unit -> unit.written().matcher(text).find())
        .mapToDouble(Unit::factor)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** In decimal, so that 7.2e-6 an hour is 7.2 per million hours and not a hair more. */
  private static double scaled(double value, double factor) {
    return Double.isFinite(value) && Double.isFinite(factor) && factor != 1
        ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue()
        : value * factor;
  }
}
