package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final Path SHEET = Run.example("sheets/bottling-line.csv");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    return Files.copy(SHEET, folder.resolve(name));
  }

  @Test
  void eachFindingPointsAtItsCell() {
    Run run = Run.piped("check", SHEET, "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.each("findings", "level", "rule", "location"))
        .containsExactlyInAnyOrder(
            "error severity-lowered bottling-line!M6",
            "warning action-overdue bottling-line!L7",
            "warning severe-accepted bottling-line!9",
            "error rpn-mismatch bottling-line!I10",
            "warning action-missing bottling-line!J10",
            "warning action-unassigned bottling-line!K11",
            "warning action-unassigned bottling-line!L11",
            "warning cause-vague bottling-line!E11",
            "warning severe-accepted bottling-line!12",
            "warning detection-without-control bottling-line!H13");
  }

  @Test
  void theTextSaysWhatIsWrongWhyAndWhatToDo() {
    assertThat(Run.piped("check", SHEET).out())
        .containsSubsequence(
            "error rpn-mismatch",
            "bottling-line!I10: The sheet's RPN is 140, but 8 x 5 x 6 is 240.",
            "Why: ",
            "Do: ",
            "2 errors, 8 warnings");
  }

  @Test
  void sarifNamesTheRuleTheFileAndTheRow() throws IOException {
    Run run = Run.piped("check", copy("line 2.csv"), "--format", "sarif");
    assertThat(run.json("version")).isEqualTo("2.1.0");
    assertThat(run.json("runs", 0, "results", 0, "ruleId")).isEqualTo("severity-lowered");
    assertThat(run.json("runs", 0, "results", 0, "locations", 0, "physicalLocation"))
        .asString()
        .contains("line%202.csv", "startLine=6");
  }

  @Test
  void anUnreadableFileDoesNotStopTheRestOfAFolder() throws IOException {
    Files.createFile(folder.resolve("a.xlsx"));
    Files.writeString(folder.resolve("README.md"), "# Our FMEAs\n");
    Files.createFile(folder.resolve("~$b.xlsx"));
    copy("b.csv");
    Run run = Run.piped("check", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .contains("a.xlsx: could not be read", "b.csv: 2 errors, 8 warnings")
        .doesNotContain("README");
    assertThat(run.err()).hasLineCount(2).contains("skipped", "empty");
  }

  @Test
  void rulesCanBeSwitchedOffOrChangeLevel() {
    assertThat(
            Run.piped("check", SHEET, "--rule", "rpn-mismatch=off,severity-lowered=warning")
                .status())
        .isZero();
    Run.piped("check", SHEET, "--rule", "rpn=off").assertRefused("There is no rule \"rpn\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "sarif", "the earlier revision"})
  void aBaselineLetsOnlyNewFindingsFailAndSurvivesInsertedRows(String form) throws IOException {
    Path sheet = copy("line.csv");
    Path baseline =
        form.contains(" ")
            ? copy("old.csv")
            : Files.writeString(
                folder.resolve("known"), Run.piped("check", sheet, "--format", form).out());
    assertThat(Run.piped("check", sheet, "--baseline", baseline).status()).isZero();

    List<String> rows = new ArrayList<>(Files.readAllLines(sheet));
    rows.add(
        4, "Unpack,Bottle is scuffed,Dull look,2,Guide rail is rough,2,Light table,2,9,,,,,,,All");
    Files.write(sheet, rows);
    Run run = Run.piped("check", sheet, "--baseline", baseline, "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.each("findings", "rule", "location")).containsExactly("rpn-mismatch line!I5");
  }

  @Test
  void aFindingOnAPlainSheetIsWaivedInTheBaseline() throws IOException {
    String known =
        Run.piped("check", SHEET, "--format", "json")
            .out()
            .replaceFirst("\"waiver\": null", "\"waiver\": \"The guard is a design change.\"");
    Run run =
        Run.piped(
            "check", SHEET, "--baseline", Files.writeString(folder.resolve("known.json"), known));
    assertThat(run.out())
        .contains(
            "severity-lowered at bottling-line!M6: The guard is a design change.",
            "1 waived, 9 known");
  }
}
