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
import dev.faultline.internal.formats.sheet.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One reading of an uploaded sheet, under the user's choices.
 *
 * @param assessment null where the sheet cannot be read this way, and then the problem says why
 * @param risksByRow by the address of the row that they were read from
 */
record Attempt(
    ImportChoices choices,
    Start start,
    Layout layout,
    @Nullable Assessment assessment,
    @Nullable String problem,
    List<Notice> notices,
    Map<String, List<AssessedRisk>> risksByRow) {

  /**
   * A last sentence that recommends a flag of the command line. The preview has controls instead.
   */
  private static final Pattern ADVICE =
      Pattern.compile(" [A-Z][^.\"]* --(sheet|map|scheme)\\b[^.]*\\.$");

  static Attempt of(Workbook workbook, String fileName, Start start, ImportChoices choices) {
    ReadOptions options = start.correctedBy(choices.columns());
    try {
      SheetReading reading = SheetReader.read(workbook, options, fileName);
      Assessment assessment = Assessment.of(reading.analysis());
      return new Attempt(
          choices,
          start,
          reading.layout(),
          assessment,
          null,
          noticesOf(reading, start),
          byRow(assessment));
    } catch (BadInputException unreadable) {
      String problem = withoutAdvice(String.valueOf(unreadable.getMessage()));
      return new Attempt(
          choices,
          start,
          SheetReader.layout(workbook, options),
          null,
          problem,
          workbook.notices(),
          Map.of());
    }
  }

  private static List<Notice> noticesOf(SheetReading reading, Start start) {
    List<Notice> notices = new ArrayList<>();
    if (start.remembered()) {
      notices.add(
          new Notice(
              null,
              "The columns were read as corrected earlier, for a sheet with the same headings."));
    }
    reading
        .notices()
        .forEach(each -> notices.add(new Notice(each.location(), withoutAdvice(each.message()))));
    return notices;
  }

  private static String withoutAdvice(String message) {
    return ADVICE.matcher(message).replaceFirst("");
  }

  private static Map<String, List<AssessedRisk>> byRow(Assessment assessment) {
    return assessment.risks().stream()
        .collect(Collectors.groupingBy(each -> requireNonNullElse(each.risk().source(), "")));
  }
}
