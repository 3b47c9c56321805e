package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessCommandTest {
  private static final String HEADINGS =
      "Item,Failure mode,Effect,Severity,Cause,Occurrence,Detection\n";

  @TempDir Path folder;

  private Path sheet(String rows) throws IOException {
    return Files.writeString(folder.resolve("pump.csv"), HEADINGS + rows);
  }

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.example(""))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.toString().endsWith(".json"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @Test
  void theJsonHasTheRisksWorstFirstWithTheirReratings() {
    Run run = Run.piped("assess", Run.example("disc-brake-design.fmea.json"), "--format", "json");
    assertThat(run.json("scheme")).isEqualTo("automotive-design");
    assertThat(
            run.each(
                "risks",
                "item",
                "severity",
                "occurrence",
                "detection",
                "rpn",
                "actionPriority",
                "criticality",
                "verdict"))
        .startsWith("Hose 10 6 6 360 H null action-required")
        .endsWith("Rotor 3 4 3 36 L null acceptable");
    assertThat(
            Stream.of("current", "forecast", "revised")
                .map(stage -> run.json("risks", 0, stage, "rpn")))
        .containsExactly(180, 90, 90);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsFullyRatedAndHasNoAuditErrors(Path example) {
    assertThat(Run.piped("assess", example, "--format", "json").each("risks", "verdict"))
        .hasSizeBetween(20, 40)
        .doesNotContain("unrated");
    assertThat(Run.piped("check", example).status()).isZero();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theTableFitsTheTerminal(Path example) {
    for (int width : new int[] {60, 80, 132}) {
      Run run = Run.on(width, Map.of("NO_COLOR", "1"), "assess", example, "--reasons");
      assertThat(run.out().lines()).isNotEmpty().allMatch(line -> Columns.of(line) <= width);
    }
  }

  @Test
  void wideCharactersTakeTwoColumns() throws IOException {
    Path file = sheet("泵,密封圈在高温下老化并且发生泄漏导致压力下降,停机,8,材料,4,5\nPump,Leaks,Stops,7,Wear,2,2\n");
    List<String> rows =
        Run.on(72, Map.of("NO_COLOR", "1"), "assess", file)
            .out()
            .lines()
            .filter(line -> line.matches("[12] (acceptable|recommended).*"))
            .toList();
    assertThat(Columns.of("泵a\u0301")).isEqualTo(3);
    assertThat(rows).extracting(Columns::of).containsExactly(72, 72);
  }

  @Test
  void colourIsOnlyForATerminalWithoutNoColor() {
    Object[] args = {"assess", Run.example("disc-brake-design.fmea.json")};
    assertThat(Run.on(80, Map.of(), args).out()).contains("\u001b[1;31mrequired");
    assertThat(Run.on(80, Map.of("NO_COLOR", "1"), args).out()).doesNotContain("\u001b");
    assertThat(Run.on(0, Map.of("COLUMNS", "80"), args).out()).doesNotContain("\u001b");
  }

  @Test
  void aCellCannotCommandTheTerminal() throws IOException {
    Path file =
        sheet("Pump,Leaks \u001b[2J badly,Stops,7,Wear,2,2\nPump,Sticks,Stops,7,Dirt,2,2\n");
    assertThat(Run.piped("assess", file).out()).contains("badly").doesNotContain("\u001b");
  }

  @Test
  void oneBadCellLeavesItsRiskUnratedAndTheRestIsRead() throws IOException {
    Path file =
        sheet(
            "Pump,Leaks,Drips,eleven,Wear,2,2\nPump,Sticks,Stops,9,Dirt,6,7\nPump,Hums,Noise,2,Play,8,3\n");
    Run run = Run.piped("assess", file, "--format", "json");
    assertThat(run.each("risks", "mode", "rpn", "verdict"))
        .containsExactly("Sticks 378 action-required", "Hums 48 acceptable", "Leaks null unrated");
    assertThat(run.each("notices", "location", "message"))
        .anyMatch(notice -> notice.startsWith("pump!D2 ") && notice.contains("eleven"));
    assertThat(Run.piped("assess", file).out())
        .contains("3 risks: 1 action required, 0 action recommended, 1 acceptable, 1 unrated");
  }

  @Test
  void csvGoesToTheOutputAndNoticesBesideIt() throws IOException {
    Run run = Run.piped("assess", sheet("Pump,=1+1,Drips,9,Wear,6,7\n"), "--format", "csv");
    assertThat(run.out())
        .hasLineCount(2)
        .startsWith("id,location,item,")
        .contains(",'=1+1,Drips,Wear,9,6,7,378,H,,action-required,");
    assertThat(run.err()).contains("notice: ");
  }

  @Test
  void badInputGetsOneMessageWithItsCause() throws IOException {
    Run.piped("assess", folder.resolve("gone.xlsx"))
        .assertRefused("gone.xlsx: There is no such file");
    Run.piped("assess", Files.createFile(folder.resolve("empty.xlsx"))).assertRefused("empty");
    Run.piped("assess", Files.writeString(folder.resolve("list.csv"), "Name,Price\nBolt,3\n"))
        .assertRefused("FMEA");
    Run.piped("assess", sheet(""), "--scheme", "nine")
        .assertRefused("neither a built-in scheme nor a file");
    Run.piped("assess", sheet(""), "--formt", "json").assertRefused("Did you mean --format?");
    Run.piped("assess").assertRefused("See: faultline assess --help");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"assess", "check", "convert", "diff", "merge", "rate", "occurrence", "schemes"})
  void helpHasExamples(String command) {
    assertThat(Run.piped(command, "--help").out()).contains("Examples:", "  faultline " + command);
  }
}
