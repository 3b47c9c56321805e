package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConvertCommandTest {
  private static final String[] FIGURES = {
    "item",
    "mode",
    "cause",
    "severity",
    "occurrence",
    "detection",
    "rpn",
    "criticality",
    "verdict",
    "beyondAppetite",
    "revised"
  };

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.faultline.internal.cli.AssessCommandTest#examples")
  void anExampleKeepsItsFiguresThroughCsv(Path example) {
    Path csv = folder.resolve("out.csv");
    assertThat(Run.piped("convert", example, csv).status()).isZero();
    Run before = Run.piped("assess", example, "--format", "json");
    Run after = Run.piped("assess", csv, "--format", "json");
    // A CSV keeps the severities that flow down the net, but not the links.
    assertThat(after.each("risks", FIGURES))
        .isEqualTo(
            before.each("risks", FIGURES).stream()
                .map(risk -> risk.replaceAll(" Severity flows down from [^}]*", ""))
                .toList());
    assertThat(after.json("summary")).isEqualTo(before.json("summary"));
    assertThat(after.each("items", "name", "criticality", "globalRpn", "treatment"))
        .isEqualTo(before.each("items", "name", "criticality", "globalRpn", "treatment"));
  }

  @Test
  void aSheetKeepsItsRisksAndItsOwnColumnsThroughBothFormats() throws IOException {
    Path sheet = Run.example("sheets/bottling-line.csv");
    Path kept = folder.resolve("line.fmea.json");
    Run.piped("convert", sheet, kept);
    Run.piped("convert", kept, folder.resolve("line.csv"));
    assertThat(Run.piped("assess", kept, "--format", "json").json("risks"))
        .isEqualTo(Run.piped("assess", sheet, "--format", "json").json("risks"));
    assertThat(Files.readString(folder.resolve("line.csv")))
        .startsWith("\uFEFF")
        .contains(",Shift,", ",Night,");
  }

  @Test
  void textThatLooksLikeAFormulaNeverRunsAndComesBack() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("in.csv"),
            "Failure mode,Cause,S,O,D\n=2+2,@cause,9,8,7\n+12 V lost,-5 V short,8,7,6\n");
    Path csv = folder.resolve("out.csv");
    Run.piped("convert", sheet, csv);
    assertThat(Files.readString(csv))
        .contains(",'=2+2,", ",'@cause,", ",'+12 V lost,", ",'-5 V short,");
    assertThat(Run.piped("assess", csv, "--format", "json").each("risks", "mode", "cause"))
        .containsExactly("=2+2 @cause", "+12 V lost -5 V short");
  }

  @Test
  void nothingIsOverwrittenByARefusedConversion() throws IOException {
    Path sheet = Files.copy(Run.example("sheets/bottling-line.csv"), folder.resolve("line.csv"));
    Run.piped("convert", sheet, sheet).assertRefused("the worksheet itself");
    Run.piped("convert", folder.resolve("gone.xlsx"), sheet).assertRefused("no such file");
    Run.piped("convert", sheet, folder.resolve("line.txt"))
        .assertRefused(".fmea.json, .xlsx, .csv");
    Run.piped("convert", sheet, folder.resolve("no/line.csv"))
        .assertRefused("its folder does not exist");
    assertThat(sheet).hasSameBinaryContentAs(Run.example("sheets/bottling-line.csv"));
  }

  @Test
  void theJavaFacadeReadsAssessesAndSaves() {
    Path saved = folder.resolve("line.fmea.json");
    dev.faultline.Fmea.read(Run.example("sheets/bottling-line.csv"), "automotive-process")
        .save(saved);
    dev.faultline.RankedRisk worst = dev.faultline.Fmea.read(saved).risks().get(0);
    assertThat(worst.mode()).isEqualTo("Glass chip left in the bottle");
    assertThat(worst.rpn()).hasValue(280);
    assertThatThrownBy(() -> dev.faultline.Fmea.read(folder.resolve("gone.xlsx")))
        .isInstanceOf(dev.faultline.FaultlineException.class);
  }
}
