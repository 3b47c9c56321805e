package dev.faultline.internal.formats.sheet.layout;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the sheet that holds the FMEA, and joins to it the sheets that hold its other steps. */
public final class TableFinder {
  private static final Comparator<Finding> LEAST_LIKELY_FIRST =
      Comparator.comparing((Finding each) -> each.unplaced().isEmpty())
          .thenComparing(Finding::isFmea)
          .thenComparing(each -> !each.grid().isHidden() && each.body().ratedRows() > 0)
          .thenComparingInt(each -> each.body().ratedRows())
          .thenComparing(each -> !each.body().rows().isEmpty())
          .thenComparingLong(Finding::meanings)
          .thenComparingInt(each -> each.body().rows().cardinality());

  private final Finding chosen;
  private final List<Finding> others = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final boolean sheetGiven;

  /**
   * Looks at every sheet.
   *
   * @param sheet a sheet's name or its place from 1; null to take the one with most rated rows
   * @throws BadInputException if the sheet, the header rows or a mapped column is not there
   */
  public TableFinder(
      Workbook workbook, @Nullable String sheet, @Nullable Rows header, ColumnMap map) {
    if (workbook.grids().isEmpty()) {
      throw new BadInputException("No FMEA was found: the file holds no table.");
    }
    sheetGiven = sheet != null;
    Grid named = sheet == null ? null : named(workbook, sheet);
    List<Finding> findings = new ArrayList<>();
    for (Grid grid : workbook.grids()) {
      boolean meant = named == null || grid.equals(named);
      findings.add(Finding.on(grid, meant ? checked(header) : null, meant ? map : ColumnMap.NONE));
    }
    chosen =
        findings.stream()
            .filter(each -> named == null || each.grid().equals(named))
            .max(LEAST_LIKELY_FIRST)
            .orElseThrow();
    checkPlaced();
    for (Finding finding : findings) {
      if (!finding.grid().equals(chosen.grid())) {
        // The user's corrections were meant for the chosen sheet.
        boolean corrected = named == null && (header != null || !map.entries().isEmpty());
        others.add(corrected ? Finding.on(finding.grid(), null, ColumnMap.NONE) : finding);
      }
    }
  }

  private static @Nullable Rows checked(@Nullable Rows header) {
    if (header != null
        && (header.first() < 0 || header.isEmpty() || header.last() - header.first() >= 20)) {
      throw new BadInputException("The header must be from 1 to 20 rows, the first of them first.");
    }
    return header;
  }

  public static Grid named(Workbook workbook, String sheet) {
    List<Grid> grids = workbook.grids();
    double place = Numerals.decimal(sheet.strip());
    return Stream.concat(
            grids.stream().filter(grid -> grid.name().equals(sheet)),
            grids.stream().filter(grid -> grid.name().strip().equalsIgnoreCase(sheet.strip())))
        .findFirst()
        .or(
            () ->
                place >= 1 && place <= grids.size()
                    ? Optional.of(grids.get((int) place - 1))
                    : Optional.empty())
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no sheet "
                        + Phrases.quoted(sheet)
                        + ". The sheets are: "
                        + quoted(grids.stream().map(Grid::name))
                        + "."));
  }

  private void checkPlaced() {
    if (!chosen.unplaced().isEmpty()) {
      ColumnMap.Entry entry = chosen.unplaced().get(0);
      throw new BadInputException(
          "The column map says "
              + entry
              + ", but "
              + Phrases.quoted(chosen.grid().name())
              + " has no such column, or it is mapped twice. Its columns are: "
              + headings()
              + ".");
    }
  }

  private String headings() {
    return chosen.columns().stream()
        .limit(40)
        .map(column -> column.letters() + " " + Phrases.quoted(column.heading()))
        .collect(joining(", "));
  }

  public Layout layout() {
    return chosen.layout(
        others.stream().filter(Finding::isFmea).map(each -> each.grid().name()).toList());
  }

  /**
   * The rows to read. Call it once.
   *
   * @param mapped whether the user gave any column its meaning
   * @throws BadInputException if there is no FMEA
   */
  public Table table(boolean mapped) {
    if (!chosen.isFmea() && !(mapped && chosen.has(Meaning.MODE))) {
      throw noFmea();
    }
    if (chosen.columns().size() > Finding.WIDEST) {
      throw new BadInputException(
          "The table on "
              + Phrases.quoted(chosen.grid().name())
              + " has more than "
              + Finding.WIDEST
              + " columns. Move those that are no part of the FMEA to another sheet.");
    }
    notices.addAll(chosen.notices());
    noteMarked(chosen);
    Table table = Table.of(chosen);
    List<Finding> rest = new ArrayList<>(others);
    List<String> joined = new ArrayList<>();
    for (Finding other : byGain(table)) {
      Join join =
          Join.gain(table, other) == 0 ? null : Join.of(table, Table.of(other)).orElse(null);
      if (join != null) {
        table = join.table();
        notices.addAll(other.notices());
        notices.addAll(join.notices());
        noteMarked(other);
        joined.add(other.grid().name());
        rest.remove(other);
      }
    }
    noteSheets(joined, rest.stream().filter(Finding::isWorthNaming).toList());
    return table;
  }

  private List<Finding> byGain(Table table) {
    return others.stream()
        .sorted(Comparator.comparingLong(other -> -Join.gain(table, other)))
        .toList();
  }

  /** The row after the last that can be part of a title block. */
  public int titleEnd() {
    return chosen.titleEnd();
  }

  public List<Notice> notices() {
    return notices;
  }

  /** The rows of a sheet that belong to a list of failures, and so to no legend or cover page. */
  public IntPredicate failureRows(Grid grid) {
    Finding finding =
        chosen.grid().equals(grid)
            ? chosen
            : others.stream().filter(each -> each.grid().equals(grid)).findFirst().orElse(chosen);
    boolean lists = finding.isFmea() || finding.grid().equals(chosen.grid());
    return row ->
        lists && row >= 0 && (finding.header().contains(row) || finding.body().rows().get(row));
  }

  private void noteSheets(List<String> joined, List<Finding> unread) {
    String name = chosen.grid().name();
    if (!unread.isEmpty() && !sheetGiven) {
      String why = chosen.body().ratedRows() > 0 ? "has the most rated rows" : "is the fullest";
      notices.add(
          0,
          new Notice(
              name,
              "This sheet "
                  + why
                  + " and is the one read. Not read: "
                  + quoted(unread.stream().map(each -> each.grid().name()))
                  + ". To read another, name it with --sheet."));
    }
    if (!joined.isEmpty()) {
      notices.add(
          0,
          new Notice(
              name,
              "The steps of this FMEA are spread over sheets. Joined to this one, row by row: "
                  + quoted(joined.stream())
                  + "."));
    }
    if (chosen.grid().isHidden()) {
      notices.add(0, new Notice(name, "This sheet is hidden in the workbook."));
    }
  }

  private void noteMarked(Finding finding) {
    Notices marked = new Notices();
    finding.body().rows().stream()
        .filter(finding.grid()::isRowHidden)
        .forEach(
            row ->
                marked.addOnce(
                    "hidden",
                    finding.grid().address(row),
                    "This row is hidden or filtered out, and is read all the same."));
    finding
        .grid()
        .struckRows()
        .filter(finding.body().rows()::get)
        .forEach(
            row ->
                marked.addOnce(
                    "struck out",
                    finding.grid().address(row),
                    "This row has struck-out text, which is read all the same. Delete what no longer counts."));
    for (SheetColumn column : finding.columns()) {
      if (finding.grid().isColumnHidden(column.index()) && column.meaning() != Meaning.EXTRA) {
        marked.addOnce(
            "hidden column",
            finding.grid().address(Math.max(0, finding.header().last()), column.index()),
            "This column is hidden, and is read all the same.");
      }
    }
    notices.addAll(marked.toList());
  }

  private BadInputException noFmea() {
    String nearest =
        chosen.columns().isEmpty()
            ? Phrases.quoted(chosen.grid().name()) + " is empty."
            : "The nearest is row "
                + chosen.grid().rowNumber(Math.max(chosen.header().first(), chosen.header().last()))
                + " of "
                + Phrases.quoted(chosen.grid().name())
                + ": "
                + chosen.columns().stream()
                    .limit(8)
                    .map(column -> column.letters() + " " + Phrases.quoted(column.heading()))
                    .collect(joining(", "))
                + ".";
    return new BadInputException(
        "No FMEA was found. Faultline looks for a row of headings with a failure mode beside effects, causes or ratings. "
            + nearest
            + " Name the sheet with --sheet, and its columns with --map, as in --map mode=B,severity=E,occurrence=G,detection=I.");
  }

  private static String quoted(Stream<String> names) {
    List<String> all = names.toList();
    String more = all.size() > 20 ? " and " + (all.size() - 20) + " more" : "";
    return all.stream().limit(20).map(Phrases::quoted).collect(joining(", ")) + more;
  }
}
