package dev.faultline.internal.formats.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.csv.WorksheetCsv;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Faultline writes as csv reads back with the same numbers, and with nothing to remark. */
class OwnCsvTest {
  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".fmea.json"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleReadsBack(Path example) throws IOException {
    Analysis analysis = NativeFile.read(Files.readAllBytes(example));
    SheetReading back = throughCsv(analysis);

    assertThat(figures(back.analysis())).isEqualTo(figures(analysis));
    assertThat(back.notices()).isEmpty();
    assertThat(Sheets.texts(back.analysis().columns()))
        .containsAll(Sheets.texts(analysis.columns()))
        .doesNotContain("Verdict", "Scheme");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Failure mode | S | O | D\n=1+1 | 7 | 3 | 4\n| | 2 | 2\n-5 bar | 11 | 3\nJams",
        "Failure mode | Severity (1-6) | Probability\nLeaks | 5 | A\nJams | 4 | C\n\nProbability\nA | Rare\nB | Occasional\nC | Frequent",
        "Failure mode | S | O | D\nLeaks | 2 | 2 | 3\n\nScale\n1 | Very high\n2 | Medium\n3 | Very low",
        "Failure mode | S | O | D\nLeaks | 80 | 20 | 50\nJams | 100 | 15 | 90",
        "Failure mode | S | O | D | RPN | Probability\nLeaks | 7 | 3 | 4 | 84 | often\nJams | 8 | 2 | 5 | 80 | 2"
      })
  void soDoesAnImportedSheet(String table) throws IOException {
    Analysis analysis = Sheets.read(table).analysis();
    Analysis back = throughCsv(analysis).analysis();

    assertThat(figures(back)).isEqualTo(figures(analysis));
    assertThat(back.scheme().id()).isEqualTo(analysis.scheme().id());
  }

  private static SheetReading throughCsv(Analysis analysis) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    WorksheetCsv.write(analysis, csv);
    return SheetReader.read(
        Workbook.read(csv.toByteArray(), "back.csv"), ReadOptions.NONE, "back.csv");
  }

  private static List<String> figures(Analysis analysis) {
    return Assessment.of(analysis).risks().stream()
        .map(
            each ->
                each.risk().mode().text()
                    + " "
                    + figures(each.initial())
                    + " "
                    + each.criticality()
                    + " "
                    + (each.revised() == null ? "" : figures(each.revised())))
        .toList();
  }

  private static String figures(Evaluation figures) {
    return Arrays.asList(
            figures.severity(),
            figures.occurrence(),
            figures.detection(),
            figures.rpn(),
            figures.verdict())
        .toString();
  }
}
