package dev.faultline.internal.formats.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.scheme.ActionPriority;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Matrix;
import dev.faultline.internal.core.scheme.PriorityTable;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Treatment;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheet that formulas and drop-downs look things up in, each table under a defined name. */
final class TablesSheet {
  static final String NAME = "Tables";
  static final String PRIORITIES = "ActionPriority";
  static final String PRIORITY_VERDICTS = "PriorityVerdicts";
  static final String BANDS = "RpnBands";
  static final String MATRIX = "RiskMatrix";
  static final String LIMITS = "TolerateLimits";
  private static final String RISK_CLASSES = "RiskClasses";
  private static final String STATUSES = "Statuses";
  private static final String TREATMENTS = "Treatments";

  private final Scheme scheme;
  private final WorkbookXml workbook;
  private final SheetXml sheet;

  TablesSheet(Scheme scheme, WorkbookXml workbook) throws IOException {
    this.scheme = scheme;
    this.workbook = workbook;
    sheet = workbook.sheet(NAME, false);
  }

  /** The name of a scale's ranks, lowest first. */
  static String ranksOf(Factor factor) {
    return switch (factor) {
      case SEVERITY -> "SeverityRanks";
      case OCCURRENCE -> "OccurrenceRanks";
      case DETECTION -> "DetectionRanks";
    };
  }

  /** The name of the values that a column takes; null where it takes any. */
  static @Nullable String listFor(Meaning meaning) {
    return switch (meaning) {
      case SEVERITY, NEW_SEVERITY, CRITERION, SATISFACTION -> ranksOf(Factor.SEVERITY);
      case OCCURRENCE, NEW_OCCURRENCE -> ranksOf(Factor.OCCURRENCE);
      case DETECTION, NEW_DETECTION -> ranksOf(Factor.DETECTION);
      case STATUS -> STATUSES;
      case DECISION -> TREATMENTS;
      case RISK_CLASS -> RISK_CLASSES;
      default -> null;
    };
  }

  static boolean hasSymbols(Scale scale) {
    return scale.ranks().stream().anyMatch(rank -> rank.symbol() != null);
  }

  static int tolerateLimit(RiskClass riskClass) {
    return requireNonNullElse(riskClass.tolerateUpTo(), 0);
  }

  void write() throws IOException {
    int[] widths = new int[Math.max(12, scheme.occurrence().ranks().size() + 1)];
    Arrays.fill(widths, scheme.matrix() == null ? 8 : 13);
    Arrays.fill(widths, 0, 3, 13);
    sheet.start(widths, 0, 0);
    sheet.row(24);
    sheet.cell(0, Look.TITLE, "Tables that the worksheet looks up");
    if (scheme.matrix() != null) {
      writeMatrix(scheme.matrix());
    }
    if (scheme.hasRpn()) {
      List<List<Object>> bands =
          scheme.rpnBands().stream()
              .sorted(Comparator.comparingInt(band -> band.rpns().from()))
              .map(
                  band ->
                      List.<Object>of(
                          band.rpns().from(),
                          band.rpns().to(),
                          Worksheet.label(band.verdict()),
                          band.name()))
              .toList();
      String title =
          scheme.verdictBy() == VerdictBasis.RPN
              ? "RPN bands"
              : "RPN bands (they colour the RPN, and give no verdict)";
      define(BANDS, table(title, List.of("From", "To", "Colour as", "Band"), bands), 0, 3);
    }
    if (!scheme.riskClasses().isEmpty()) {
      Merge limits =
          table(
              "Risk classes",
              List.of("Class", "Tolerate to"),
              scheme.riskClasses().stream()
                  .map(each -> List.<Object>of(each.name(), tolerateLimit(each)))
                  .toList());
      define(LIMITS, limits, 0, 1);
      define(RISK_CLASSES, limits, 0, 0);
      list("Treatments", TREATMENTS, Arrays.stream(Treatment.values()).map(Worksheet::label));
    }
    if (scheme.priorityTable() != null) {
      writePriorities(scheme.priorityTable());
    }
    for (Factor factor : scheme.factors()) {
      Scale scale = requireNonNull(scheme.scale(factor));
      list(
          Worksheet.label(factor) + " ranks",
          ranksOf(factor),
          scale.ranks().stream()
              .map(rank -> hasSymbols(scale) ? rank.written() : (Object) rank.value()));
    }
    list(
        "Statuses of an action",
        STATUSES,
        Arrays.stream(ActionStatus.values()).map(Worksheet::label));
    sheet.finish(SheetXml.Page.A4_PORTRAIT, scheme.name());
  }

  private void writeMatrix(Matrix matrix) throws IOException {
    List<String> headings = new ArrayList<>(List.of(""));
    scheme.occurrence().ranks().forEach(rank -> headings.add("O " + rank.written()));
    List<List<Object>> rows = new ArrayList<>();
    for (Rank severity : scheme.severity().ranks()) {
      List<Object> row = new ArrayList<>(List.of("S " + severity.written()));
      for (Rank occurrence : scheme.occurrence().ranks()) {
        row.add(
            Worksheet.label(
                matrix.zone(
                    scheme.severity().classOf(severity.value()),
                    scheme.occurrence().classOf(occurrence.value()))));
      }
      rows.add(row);
    }
    Merge table = table("Risk matrix", headings, rows);
    define(MATRIX, table, 1, table.lastColumn());
    colour(table, Figure.VERDICT);
  }

  private void writePriorities(PriorityTable priorities) throws IOException {
    List<String> headings = new ArrayList<>(List.of("S", "O"));
    IntStream.rangeClosed(1, 10).forEach(detection -> headings.add("D " + detection));
    List<List<Object>> rows = new ArrayList<>();
    for (int pair = 0; pair < 100; pair++) {
      int severity = pair / 10 + 1;
      int occurrence = pair % 10 + 1;
      List<Object> row = new ArrayList<>(List.of(severity, occurrence));
      for (int detection = 1; detection <= 10; detection++) {
        row.add(priorities.rowFor(severity, occurrence, detection).priority().name());
      }
      rows.add(row);
    }
    Merge table = table("Action Priority", headings, rows);
    define(PRIORITIES, table, 2, 11);
    colour(table, Figure.PRIORITY);
    List<List<Object>> verdicts =
        Arrays.stream(ActionPriority.values())
            .map(each -> List.<Object>of(each.name(), Worksheet.label(each.verdict())))
            .toList();
    define(PRIORITY_VERDICTS, table("What a priority calls for", List.of(), verdicts), 0, 1);
  }

  private void list(String title, String name, Stream<?> values) throws IOException {
    Merge table = table(title, List.of(), values.map(List::<Object>of).toList());
    define(name, table, 0, 0);
  }

  /** Gives the range of the rows, without their headings. */
  private Merge table(String title, List<String> headings, List<List<Object>> rows)
      throws IOException {
    int last = sheet.row(28);
    sheet.cell(0, Look.SECTION, title);
    if (!headings.isEmpty()) {
      last = writeRow(headings, Look.HEADING);
    }
    for (List<Object> row : rows) {
      writeRow(row, Look.NUMBER);
    }
    return new Merge(last + 1, 0, last + rows.size(), rows.get(0).size() - 1);
  }

  private int writeRow(List<?> values, Look look) throws IOException {
    int height =
        values.stream().mapToInt(value -> TextHeight.of(value.toString(), 13)).max().orElseThrow();
    int row = sheet.row(Math.min(height, TextHeight.TALLEST_ROW));
    for (int at = 0; at < values.size(); at++) {
      sheet.cell(at, look, values.get(at));
    }
    return row;
  }

  private void colour(Merge table, Figure figure) {
    sheet.colour(table, Colours.of(figure, scheme, A1.of(table.firstRow(), 0)));
  }

  private void define(String name, Merge table, int firstColumn, int lastColumn) {
    workbook.define(
        name,
        NAME
            + "!$"
            + A1.letters(firstColumn)
            + "$"
            + (table.firstRow() + 1)
            + ":$"
            + A1.letters(lastColumn)
            + "$"
            + (table.lastRow() + 1));
  }
}
