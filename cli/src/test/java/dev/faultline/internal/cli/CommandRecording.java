package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Run by {@code released/record}: saves a release's files, commands and Java interface. */
class CommandRecording {
  static final List<String> SAVED =
      List.of(
          "board-assembly-process",
          "disc-brake-design",
          "triage-assistant-ai",
          "underwater-vehicle-fmeca");

  private static final List<String> PRINTING =
      List.of(
          "assess @disc-brake-design.xlsx --format json",
          "assess @sheet.csv --format json",
          "assess @triage-assistant-ai.fmea.json --format json",
          "assess @underwater-vehicle-fmeca.fmea.json --format json",
          "assess @disc-brake-design.fmea.json --format csv",
          "check @sheet.csv --format json",
          "check @sheet.csv --format sarif",
          "diff @sheet.csv @edited.csv --format json",
          "rate 9 4 5 --format json",
          "occurrence weekly --scheme ethical --format json",
          "schemes --format json");

  private final Path release = ReleasedTest.FOLDER.resolve(System.getProperty("release"));

  @Test
  void save() throws IOException {
    for (String name : SAVED) {
      for (String ending : List.of(".fmea.json", ".xlsx")) {
        Run run =
            Run.piped("convert", Run.example(name + ".fmea.json"), release.resolve(name + ending));
        assertThat(run.status()).as(run.err()).isZero();
      }
    }
    Files.writeString(
        release.resolve("scheme.json"),
        Run.piped("schemes", "automotive-design", "--format", "json").out());
    String headings = "Failure mode,Effect,S,Cause,O,D,RPN\n";
    Files.writeString(
        release.resolve("sheet.csv"), headings + "Leaks,Stalls,8,Seal worn,6,4,190\n");
    Files.writeString(
        release.resolve("edited.csv"),
        headings + "Leaks,Stalls,8,Seal worn,3,4,96\nSeizes,Stalls,9,No oil,2,2,36\n");
    Files.write(release.resolve("commands.txt"), PublicSurface.commands());
    Files.write(release.resolve("java.txt"), PublicSurface.java());
    Files.write(
        release.resolve("keys.txt"),
        PRINTING.stream()
            .map(
                command ->
                    command + ": " + String.join(" ", ReleasedTest.keysPrintedBy(command, release)))
            .toList());
  }
}
