package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlPlanCommandsTest {
  private static final Path FMEA = Run.example("sheets/pump-shaft-pfmea.csv");
  private static final Path PLAN = Run.example("sheets/pump-shaft-control-plan.csv");

  @TempDir Path folder;

  @Test
  void eachFindingNamesItsCellInItsOwnFile() {
    Run run = Run.piped("check", FMEA, "--control-plan", PLAN, "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.each("findings", "rule", "file", "location"))
        .containsExactly(
            "special-characteristic-missing " + FMEA + " pump-shaft-pfmea!G9",
            "control-not-in-plan " + FMEA + " pump-shaft-pfmea!K9",
            "control-not-in-plan " + FMEA + " pump-shaft-pfmea!I11",
            "control-not-in-plan " + FMEA + " pump-shaft-pfmea!K11",
            "step-mismatch " + FMEA + " pump-shaft-pfmea!B11",
            "special-characteristic-missing " + PLAN + " pump-shaft-control-plan!G12",
            "step-mismatch " + PLAN + " pump-shaft-control-plan!B16",
            "plan-row-incomplete " + PLAN + " pump-shaft-control-plan!M14");
    Run sarif = Run.piped("check", FMEA, "--control-plan", PLAN, "--format", "sarif");
    assertThat(sarif.json("runs", 0, "results", 5, "locations", 0, "physicalLocation").toString())
        .contains("pump-shaft-control-plan.csv", "startLine=12");
  }

  @Test
  void aBaselineKnowsAndWaivesTheFindingsOfBothFiles() throws IOException {
    String known =
        Run.piped("check", FMEA, "--control-plan", PLAN, "--format", "json")
            .out()
            .replace("\"waiver\": null", "\"waiver\": \"Agreed\"");
    Run run =
        Run.piped(
            "check",
            FMEA,
            "--control-plan",
            PLAN,
            "--baseline",
            Files.writeString(folder.resolve("known.json"), known));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("0 errors, 0 warnings, 5 waived", "0 errors, 0 warnings, 3 waived");
  }

  @Test
  void planAndFmeaMayBeTwoTablesOfOneFile() throws IOException {
    Path both =
        Files.writeString(
            folder.resolve("both.md"),
            """
            | Step | Characteristic | Class | Sample size | Control method | Reaction plan |
            | - | - | - | - | - | - |
            | Drill | Bore | SC | 5 | Plug gauge | Sort |

            | Process step | Failure mode | Effect | Sev | Class | Cause | Occ | Controls | Det |
            | - | - | - | - | - | - | - | - | - |
            | Drill | Bore too small | Jams | 7 | CC | Drill wears | 2 | Plug gauge | 2 |
            """);
    Run run =
        Run.piped(
            "check",
            both,
            "--control-plan",
            both,
            "--format",
            "json",
            "--rule",
            "header-incomplete=off");
    assertThat(run.each("findings", "rule", "location"))
        .containsExactly("special-characteristic-missing table 1!C3");
    assertThat(run.each("files", "errors")).containsExactly("1");
  }

  @Test
  void anExportedPlanAddsNoFinding() {
    Path example = Run.example("board-assembly-process.fmea.json");
    Path plan = folder.resolve("plan.xlsx");
    assertThat(Run.piped("convert", example, plan, "--form", "control-plan").status()).isZero();
    assertThat(
            Run.piped("check", example, "--control-plan", plan, "--format", "json")
                .json("findings"))
        .isEqualTo(Run.piped("check", example, "--format", "json").json("findings"));
  }

  @Test
  void filesInTheWrongPlaceAreSaidToBe() {
    Run.piped("check", FMEA, "--control-plan", FMEA).assertRefused("holds an FMEA");
    Run.piped("check", PLAN).assertRefused("This is a control plan");
    Run.piped("check", FMEA, PLAN, "--control-plan", PLAN).assertRefused("one FMEA");
    Run.piped("check", FMEA, "--control-plan", folder.resolve("gone.xlsx"))
        .assertRefused("gone.xlsx");
    assertThat(Run.piped("check", FMEA, PLAN).status()).isZero();
  }
}
