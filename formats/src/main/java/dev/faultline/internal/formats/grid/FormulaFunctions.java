package dev.faultline.internal.formats.grid;

import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;

/**
 * The functions that are computed. POI has more, but cannot be interrupted, and some of its others
 * take hours or all memory over one large argument, as {@code WORKDAY(1,999999999)} does.
 */
final class FormulaFunctions {
  private static final Set<String> COMPUTED =
      Set.of(
          """
          IF IFS IFERROR IFNA SWITCH CHOOSE AND OR NOT TRUE FALSE NA N T
          ISBLANK ISNUMBER ISTEXT ISNONTEXT ISERROR ISERR ISNA ISLOGICAL ISEVEN ISODD
          SUM SUMIF SUMIFS SUMPRODUCT SUMSQ PRODUCT SUBTOTAL AVERAGE AVERAGEA AVERAGEIF AVERAGEIFS
          COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS MAX MAXA MAXIFS MIN MINA MINIFS
          MEDIAN MODE GEOMEAN STDEV LARGE SMALL RANK PERCENTILE
          ABS SIGN INT MOD QUOTIENT POWER SQRT EXP LN LOG LOG10 PI CEILING FLOOR MROUND
          VLOOKUP HLOOKUP XLOOKUP LOOKUP INDEX MATCH XMATCH OFFSET ROW ROWS COLUMN COLUMNS
          CONCAT CONCATENATE TEXTJOIN LEFT RIGHT MID LEN FIND SEARCH EXACT TRIM CLEAN
          UPPER LOWER PROPER CHAR CODE TEXT VALUE NUMBERVALUE ROMAN HYPERLINK
          DATE DATEVALUE DAY DAYS MONTH YEAR WEEKDAY WEEKNUM EDATE EOMONTH TODAY NOW"""
              .split("\\s", -1));
  private static final Set<String> ROUNDING = Set.of("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC");
  private static final int MOST_PLACES = 30;

  private FormulaFunctions() {}

  /** The tokens are in postfix order, so the one before a function is its last argument. */
  static boolean areAllComputed(Ptg[] tokens) {
    for (int at = 0; at < tokens.length; at++) {
      if (tokens[at] instanceof NameXPxg newer && !COMPUTED.contains(plain(newer.getNameName()))) {
        return false;
      }
      if (tokens[at] instanceof AbstractFunctionPtg function
          && !function.isExternalFunction()
          && !COMPUTED.contains(function.getName())
          && !(ROUNDING.contains(function.getName())
              && (function.getNumberOfOperands() == 1 || isFewPlaces(tokens[at - 1])))) {
        return false;
      }
    }
    return true;
  }

  private static String plain(String name) {
    return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "");
  }

  private static boolean isFewPlaces(Ptg places) {
    return (places instanceof IntPtg whole && whole.getValue() <= MOST_PLACES)
        || (places instanceof NumberPtg number && Math.abs(number.getValue()) <= MOST_PLACES);
  }
}
