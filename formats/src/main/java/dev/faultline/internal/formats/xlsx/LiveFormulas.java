package dev.faultline.internal.formats.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.FormCell;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The formulas that keep the figures up to date in a spreadsheet program. Each rating is looked up
 * on its scale, so one that is missing or off the scale gives no figure.
 */
final class LiveFormulas {
  private final Worksheet worksheet;
  private final Scheme scheme;
  private final boolean withheld;
  private final int firstRow;
  private final String rowIds;
  private final String blocks;
  private final Map<Meaning, String> letters = new EnumMap<>(Meaning.class);
  private final Set<Factor> withSymbols = EnumSet.noneOf(Factor.class);

  LiveFormulas(Worksheet worksheet, Placement placement, int firstRow) {
    this.worksheet = worksheet;
    this.firstRow = firstRow;
    scheme = worksheet.analysis().scheme();
    withheld = worksheet.analysis().get(Analysis.VERDICTS_WITHHELD) != null;
    rowIds = A1.letters(placement.rowId());
    blocks = A1.letters(placement.block());
    for (FormColumn column : worksheet.columns()) {
      letters.put(column.meaning(), A1.letters(placement.of(column.meaning())));
    }
    scheme.factors().stream()
        .filter(factor -> TablesSheet.hasSymbols(scale(factor)))
        .forEach(withSymbols::add);
  }

  /** These figures are written as plain values. */
  static boolean isSumOverItem(@Nullable Figure figure) {
    return figure == Figure.ITEM_CRITICALITY
        || figure == Figure.GLOBAL_RPN
        || figure == Figure.TREATMENT;
  }

  /**
   * Null for a cell that holds a plain value.
   *
   * @param row null for a blank row of a template
   * @param at the row's index on the sheet
   */
  @Nullable String of(FormCell cell, @Nullable FormRow row, int at) {
    Figure figure = cell.column().figure();
    if (figure == null) {
      return null;
    }
    InRow here = new InRow(row, at + 1);
    return switch (figure) {
      case RPN -> orBlank(here.rpn(false));
      case NEW_RPN -> here.ifRerated(here.rpn(true));
      case PRIORITY -> withheld ? null : orBlank(here.priority(false));
      case NEW_PRIORITY -> withheld ? null : here.ifRerated(here.priority(true));
      case VERDICT -> withheld ? null : here.verdict();
      case SEVERITY -> here.severity(cell.value());
      case MODE_CRITICALITY -> here.criticality();
      case SERIAL, INHERITANCE, IMPLIED_CAUSES, ITEM_CRITICALITY, GLOBAL_RPN, TREATMENT -> null;
    };
  }

  private static String orBlank(String formula) {
    return "IFERROR(" + formula + ",\"\")";
  }

  private static String quoted(Verdict verdict) {
    return '"' + Worksheet.label(verdict) + '"';
  }

  private Scale scale(Factor factor) {
    return requireNonNull(scheme.scale(factor));
  }

  private final class InRow {
    private final @Nullable FormRow row;
    private final int number;

    InRow(@Nullable FormRow row, int number) {
      this.row = row;
      this.number = number;
    }

    String rpn(boolean rerated) {
      List<String> ranks = new ArrayList<>();
      for (Factor factor : scheme.factors()) {
        int below = scale(factor).range().from() - 1;
        ranks.add(
            below == 0 ? place(factor, rerated) : "(" + place(factor, rerated) + "+" + below + ")");
      }
      return String.join("*", ranks);
    }

    String priority(boolean rerated) {
      return "INDEX("
          + TablesSheet.PRIORITIES
          + ",10*"
          + place(Factor.SEVERITY, rerated)
          + "-10+"
          + place(Factor.OCCURRENCE, rerated)
          + ","
          + place(Factor.DETECTION, rerated)
          + ")";
    }

    String ifRerated(String figure) {
      String reratings =
          scheme.factors().stream()
              .map(factor -> cell(Meaning.rerating(factor)))
              .collect(joining(","));
      return "IF(COUNTA(" + reratings + ")=0,\"\"," + orBlank(figure) + ")";
    }

    String verdict() {
      String verdict =
          switch (scheme.verdictBy()) {
            case ACTION_PRIORITY ->
                "VLOOKUP(" + priority(false) + "," + TablesSheet.PRIORITY_VERDICTS + ",2,FALSE)";
            case RPN -> "VLOOKUP(" + rpn(false) + "," + TablesSheet.BANDS + ",3,TRUE)";
            case MATRIX ->
                "INDEX("
                    + TablesSheet.MATRIX
                    + ","
                    + place(Factor.SEVERITY, false)
                    + ","
                    + place(Factor.OCCURRENCE, false)
                    + (scheme.detection() == null ? "" : "+0*" + place(Factor.DETECTION, false))
                    + ")";
          };
      if (!scheme.riskClasses().isEmpty()) {
        verdict =
            "IF("
                + rpn(false)
                + ">"
                + tolerateLimit()
                + ","
                + quoted(Verdict.ACTION_REQUIRED)
                + ","
                + verdict
                + ")";
      }
      String orUnrated = "IFERROR(" + verdict + "," + quoted(Verdict.UNRATED) + ")";
      if (row != null && row.risk() != null) {
        return orUnrated;
      }
      String risk =
          Stream.of(Meaning.MODE, Meaning.CAUSE, Meaning.OCCURRENCE)
              .map(this::cell)
              .collect(joining(","));
      return "IF(COUNTA(" + risk + ")=0,\"\"," + orUnrated + ")";
    }

    /** That of the class on the sheet; where none can be found, that of the class as exported. */
    private String tolerateLimit() {
      String id = row == null || row.risk() == null ? null : row.risk().risk().riskClassId();
      int limit = TablesSheet.tolerateLimit(requireNonNull(scheme.riskClass(id)));
      return letters.containsKey(Meaning.RISK_CLASS)
          ? "IFERROR(VLOOKUP(" + riskClass() + "," + TablesSheet.LIMITS + ",2,FALSE)," + limit + ")"
          : String.valueOf(limit);
    }

    private String riskClass() {
      String own = cell(Meaning.RISK_CLASS);
      if (row == null || row.span(Tier.ITEM) > 0) {
        return own;
      }
      int top = firstRow + row.block(Tier.ITEM).first() + 1;
      // The first row of the item has its own block number, unless the rows have been sorted.
      return "IF("
          + own
          + "=\"\",IF("
          + blocks
          + "$"
          + top
          + "="
          + (top - firstRow)
          + ","
          + letters.get(Meaning.RISK_CLASS)
          + "$"
          + top
          + ",NA()),"
          + own
          + ")";
    }

    /** Null where two cells cannot say it all, as while one of several effects is unrated. */
    @Nullable String severity(@Nullable Object value) {
      int appetite = requireNonNull(scheme.severityRules().appetite());
      Object impact = valueOf(Meaning.CRITERION);
      Object satisfaction = valueOf(Meaning.SATISFACTION);
      Object computed =
          impact instanceof Integer rank && rank <= appetite && satisfaction != null
              ? (satisfaction instanceof Integer other
                  ? (Object) Math.max(rank, other)
                  : satisfaction)
              : impact;
      if (scheme.severity().lowestIsWorst()
          || withSymbols.contains(Factor.SEVERITY)
          || !Objects.equals(computed, value)) {
        return null;
      }
      return "IF(%1$s=\"\",\"\",IF(OR(%1$s>%3$s,%2$s=\"\"),%1$s,IF(ISNUMBER(%2$s),MAX(%1$s,%2$s),%2$s)))"
          .formatted(cell(Meaning.CRITERION), cell(Meaning.SATISFACTION), appetite);
    }

    private @Nullable Object valueOf(Meaning meaning) {
      for (FormColumn column : worksheet.columns()) {
        if (row != null && column.meaning() == meaning) {
          return worksheet.cell(column, row).value();
        }
      }
      return null;
    }

    String criticality() {
      List<String> factors =
          Stream.of(Meaning.BETA, Meaning.ALPHA, Meaning.FAILURE_RATE, Meaning.OPERATING_TIME)
              .map(this::cell)
              .toList();
      return "IF(COUNT("
          + String.join(",", factors)
          + ")=4,"
          + String.join("*", factors)
          + ",\"\")";
    }

    /** The rating's place on its scale, from 1, or an error. A question mark is no wildcard. */
    private String place(Factor factor, boolean rerated) {
      String rating = inForce(factor);
      if (rerated) {
        String rerating = cell(Meaning.rerating(factor));
        rating = "IF(" + rerating + "=\"\"," + rating + "," + rerating + ")";
      }
      String sought =
          withSymbols.contains(factor)
              ? "SUBSTITUTE(SUBSTITUTE(" + rating + ",\"?\",\"~?\"),\"*\",\"~*\")"
              : "N(" + rating + ")";
      return "MATCH(" + sought + "," + TablesSheet.ranksOf(factor) + ",0)";
    }

    /**
     * A merged cell's value is in its first row. That row is found by the hidden columns and not by
     * its address, so that a row that is sorted or copied elsewhere never takes another's rating.
     */
    private String inForce(Factor factor) {
      Meaning meaning = Meaning.of(factor);
      String own = cell(meaning);
      Tier tier = factor == Factor.SEVERITY ? Tier.EFFECTS : Tier.CAUSE;
      if (row == null || row.span(tier) > 0) {
        return own;
      }
      int top = firstRow + row.block(tier).first() + 1;
      String keys = tier == Tier.EFFECTS ? blocks : rowIds;
      return "IF("
          + own
          + "=\"\",INDEX("
          + letters.get(meaning)
          + top
          + ":"
          + own
          + ",MATCH("
          + keys
          + number
          + ","
          + keys
          + top
          + ":"
          + keys
          + number
          + ",0)),"
          + own
          + ")";
    }

    private String cell(Meaning meaning) {
      return requireNonNull(letters.get(meaning)) + number;
    }
  }
}
