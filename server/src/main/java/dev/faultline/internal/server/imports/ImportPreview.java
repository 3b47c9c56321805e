package dev.faultline.internal.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How an uploaded sheet is read.
 *
 * @param scheme the one used; null where the sheet cannot be read
 * @param problem why it cannot be read this way
 * @param withheld why it would get no verdicts
 * @param remembered whether the mapping starts from an earlier correction
 * @param notices the first of the {@code noticeCount}
 */
record ImportPreview(
    String fileName,
    List<String> sheets,
    String sheet,
    int rowCount,
    ImportChoices.HeaderRows header,
    int headerIndex,
    List<PreviewColumn> columns,
    @Nullable Scheme scheme,
    @Nullable String problem,
    @Nullable String withheld,
    boolean hasModes,
    boolean remembered,
    List<PreviewCount> verdicts,
    int noticeCount,
    List<PreviewNotice> notices) {

  private static final int NOTICES_LISTED = 200;
  private static final int COLUMNS_SHOWN = 250;
  private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})?(\\d{1,7})?(?::.*)?");

  /** Its meaning is null where it has neither a heading nor content. */
  record PreviewColumn(int index, String letters, String heading, @Nullable Meaning meaning) {}

  record PreviewCount(Verdict verdict, int risks) {}

  /** Row and column are indexes from 0, where the notice points into the sheet shown. */
  record PreviewNotice(
      @Nullable String location, String message, @Nullable Integer row, @Nullable Integer column) {}

  static ImportPreview of(Upload upload, Attempt attempt) {
    Layout layout = attempt.layout();
    Grid grid = layout.grid();
    Assessment assessment = attempt.assessment();
    return new ImportPreview(
        upload.fileName(),
        upload.workbook().grids().stream().map(Grid::name).toList(),
        grid.name(),
        grid.rowCount(),
        ImportChoices.HeaderRows.of(layout),
        layout.header().first(),
        IntStream.range(0, columnsShown(grid)).mapToObj(index -> column(layout, index)).toList(),
        assessment == null ? null : assessment.analysis().scheme(),
        attempt.problem(),
        assessment == null ? null : assessment.analysis().get(Analysis.VERDICTS_WITHHELD),
        layout.isFmea(),
        attempt.start().remembered(),
        assessment == null ? List.of() : verdicts(assessment),
        attempt.notices().size(),
        attempt.notices().stream()
            .limit(NOTICES_LISTED)
            .map(notice -> placed(notice, grid))
            .toList());
  }

  static int columnsShown(Grid grid) {
    return Math.min(COLUMNS_SHOWN, grid.columnCount());
  }

  private static PreviewColumn column(Layout layout, int index) {
    return layout.columns().stream()
        .filter(column -> column.index() == index)
        .map(
            column ->
                new PreviewColumn(index, column.letters(), column.heading(), column.meaning()))
        .findFirst()
        .orElseGet(() -> new PreviewColumn(index, A1.letters(index), "", null));
  }

  private static List<PreviewCount> verdicts(Assessment assessment) {
    return assessment.verdictCounts(AssessedRisk::initial).entrySet().stream()
        .map(each -> new PreviewCount(each.getKey(), each.getValue()))
        .toList();
  }

  private static PreviewNotice placed(Notice notice, Grid grid) {
    String location = requireNonNullElse(notice.location(), "");
    String sheet = grid.name() + "!";
    Matcher place =
        PLACE.matcher(location.startsWith(sheet) ? location.substring(sheet.length()) : "");
    String letters = place.matches() ? place.group(1) : null;
    String number = place.matches() ? place.group(2) : null;
    int row = number == null ? -1 : ImportChoices.HeaderRows.rowOf(grid, Integer.parseInt(number));
    return new PreviewNotice(
        notice.location(),
        notice.message(),
        row < 0 ? null : row,
        letters == null ? null : A1.column(letters));
  }
}
