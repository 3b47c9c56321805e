package dev.faultline.internal.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each form in {@code forms.txt}, filled with a few rows, has every column understood. */
class FormsTest {
  private static final int[][] RANKS = {{7, 3, 4}, {9, 2, 6}, {4, 5, 3}, {6, 4, 8}};

  private record FormColumn(Meaning meaning, String heading, String value) {}

  static Stream<Arguments> forms() throws IOException {
    try (InputStream in = FormsTest.class.getResourceAsStream("/dev/faultline/sheet/forms.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("\n\\[", -1))
          .skip(1)
          .map(form -> Arguments.of(form.substring(0, form.indexOf(']')), form));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void everyColumnGetsItsMeaning(String name, String form) {
    List<FormColumn> columns =
        form.lines().skip(1).filter(line -> !line.isBlank()).map(FormsTest::column).toList();
    boolean detection = columns.stream().anyMatch(column -> column.meaning() == Meaning.DETECTION);
    GridBuilder grid = Grid.named(name).row(columns.stream().map(FormColumn::heading).toArray());
    for (int[] ranks : RANKS) {
      grid.row(columns.stream().map(column -> value(column, ranks, detection)).toArray());
    }

    SheetReading reading = Sheets.read(grid.build());

    assertThat(reading.layout().columns())
        .extracting(column -> column.heading() + " is " + column.meaning())
        .containsExactlyElementsOf(
            columns.stream()
                .map(column -> Words.onOneLine(column.heading()) + " is " + column.meaning())
                .toList());
    assertThat(Sheets.assessed(reading)).hasSize(RANKS.length);
    assertThat(Sheets.notices(reading)).noneMatch(notice -> notice.contains("Column"));
  }

  private static FormColumn column(String line) {
    String[] parts = line.replace("/n", "\n").split(" = ", -1);
    return new FormColumn(
        Keyword.parse(Meaning.class, parts[0]), parts[1], parts.length > 2 ? parts[2] : "");
  }

  private static Object value(FormColumn column, int[] ranks, boolean detection) {
    if (!column.value().isEmpty()) {
      return column.value();
    }
    return switch (column.meaning()) {
      case SEVERITY, NEW_SEVERITY -> ranks[0];
      case OCCURRENCE -> ranks[1];
      case DETECTION -> ranks[2];
      case RPN -> ranks[0] * ranks[1] * (detection ? ranks[2] : 1);
      case NEW_OCCURRENCE, NEW_DETECTION -> 2;
      case NEW_RPN -> ranks[0] * 2 * (detection ? 2 : 1);
      case PRIORITY, NEW_PRIORITY -> "M";
      case SPECIAL_CLASS -> "CC";
      case STATUS -> "Open";
      case DUE, COMPLETED -> LocalDate.of(2026, 3, ranks[0]);
      default -> "Some wording " + "abcdefghij".charAt(ranks[0]) + "x";
    };
  }
}
