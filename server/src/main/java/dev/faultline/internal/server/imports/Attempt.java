package dev.faultline.internal.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import dev.faultline.internal.formats.sheet.SheetReading;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One reading of an uploaded sheet, under the user's choices.
 *
 * @param remembered whether it starts from an earlier correction
 * @param assessment null where the sheet cannot be read this way, and then the problem says why
 * @param risksByRow by the address of the row that they were read from
 */
record Attempt(
    ImportChoices choices,
    ReadOptions options,
    Layout layout,
    boolean remembered,
    @Nullable Assessment assessment,
    @Nullable String problem,
    List<Notice> notices,
    Map<String, List<AssessedRisk>> risksByRow) {

  static Attempt of(
      Workbook workbook, String fileName, ImportChoices choices, RememberedMappings mappings) {
    ReadOptions given = placed(workbook, choices);
    Optional<ReadOptions> recalled =
        choices.afresh() ? Optional.empty() : mappings.recall(workbook, given);
    ReadOptions options = corrected(workbook, recalled.orElse(given), choices);
    boolean remembered = recalled.isPresent();
    try {
      SheetReading reading = SheetReader.read(workbook, options, fileName);
      Assessment assessment = Assessment.of(reading.analysis());
      return new Attempt(
          choices,
          options,
          reading.layout(),
          remembered,
          assessment,
          null,
          noticesOf(reading, remembered),
          byRow(assessment));
    } catch (BadInputException unreadable) {
      return new Attempt(
          choices,
          options,
          SheetReader.layout(workbook, options),
          remembered,
          null,
          unreadable.getMessage(),
          workbook.notices(),
          Map.of());
    }
  }

  private static ReadOptions placed(Workbook workbook, ImportChoices choices) {
    ReadOptions options = ReadOptions.NONE.withScheme(choices.scheme()).withSheet(choices.sheet());
    ImportChoices.HeaderRows header = choices.header();
    return header == null
        ? options
        : options.withHeader(header.in(SheetReader.layout(workbook, options).grid()));
  }

  /** Holds the other columns as they were shown, so that one correction alters one column. */
  private static ReadOptions corrected(
      Workbook workbook, ReadOptions options, ImportChoices choices) {
    if (choices.columns().isEmpty()) {
      return options;
    }
    Layout shown = SheetReader.layout(workbook, options);
    ColumnMap map = ColumnMap.of(shown);
    for (ImportChoices.ColumnChoice column : choices.columns()) {
      map = map.with(column.index(), column.meaning());
    }
    return options.withSheet(shown.grid().name()).withHeader(shown.header()).withColumns(map);
  }

  private static List<Notice> noticesOf(SheetReading reading, boolean remembered) {
    List<Notice> notices = new ArrayList<>(reading.notices());
    if (remembered) {
      notices.add(
          0,
          new Notice(
              null,
              "The columns were read as corrected earlier, for a sheet with the same headings."));
    }
    return notices;
  }

  private static Map<String, List<AssessedRisk>> byRow(Assessment assessment) {
    return assessment.risks().stream()
        .collect(Collectors.groupingBy(each -> requireNonNullElse(each.risk().source(), "")));
  }
}
