package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffAndMergeTest {
  private static final String SHEET =
      """
      Item,Failure mode,Effect,Severity,Cause,Occurrence,Detection
      Pump,Seal leaks,Braking lost,8,Lip worn,6,3
      ,,,,Bore scored,2,4
      ,Shaft hums,Noise,3,Bearing has play,5,5
      Valve,Sticks open,Overflow,7,Dirt in the seat,4,6
      """;

  @TempDir Path folder;

  private Path sheet(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theSameSheetUnderAnotherNameAndLayoutHasNoChanges() throws IOException {
    Run run =
        Run.piped("diff", sheet("a.csv", SHEET), sheet("b.csv", "\n\n" + SHEET.replace(',', ';')));
    assertThat(run.out()).isEqualTo("No changes.\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void twoPlainRevisionsCompareByContent() throws IOException {
    String later =
        SHEET
            .replace("Lip worn,6", "Lip worn,3")
            .replace("Dirt in the seat", "Dirt on the valve seat")
            .replace(",Shaft hums,Noise,3,Bearing has play,5,5\n", "");
    Run run = Run.piped("diff", sheet("a.csv", SHEET), sheet("b.csv", later));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "Seal leaks / Lip worn: occurrence 6 to 3, AP H to L",
            "cause reworded from \"Dirt in the seat\"",
            "Shaft hums: mode removed",
            "3 changes.");
    assertThat(
            Run.piped("diff", folder.resolve("a.csv"), folder.resolve("b.csv"), "--format", "json")
                .each("changes", "op", "field", "from", "to"))
        .contains("set occurrence 6 3");
  }

  @Test
  void plainSheetsMergeIntoANewFileAndAreNeverOverwritten() throws IOException {
    Path base = sheet("base.csv", SHEET);
    Path ours = sheet("ours.csv", SHEET.replace("Lip worn,6", "Lip worn,3"));
    Path theirs =
        sheet(
            "theirs.csv",
            SHEET.replace("Lip worn", "Lip is worn")
                + ",Sticks shut,No flow,9,Spring broken,2,2\n");
    Path merged = folder.resolve("merged.fmea.json");
    assertThat(Run.piped("merge", base, ours, theirs, "-o", merged).status()).isZero();
    assertThat(Run.piped("assess", merged, "--format", "json").each("risks", "cause", "occurrence"))
        .hasSize(5)
        .contains("Lip is worn 3", "Spring broken 2");
    assertThat(Run.piped("merge", base, ours, theirs, "-o", ours))
        .extracting(Run::status)
        .isEqualTo(2);
    assertThat(ours).content().contains("Lip worn,3");
  }

  /** With the very lines that the manual tells people to run. */
  @Test
  void gitUsesThemAsItsDrivers() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path launcher =
        sheet(
            "faultline",
            "#!/bin/sh\nexec '"
                + java
                + "' -XX:TieredStopAtLevel=1 -cp '"
                + System.getProperty("java.class.path")
                + "' "
                + Main.class.getName()
                + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Path file = folder.resolve("pump.fmea.json");
    Run.piped("convert", sheet("pump.csv", SHEET), file);
    String setUp =
        Files.readString(Path.of("../docs/diff-and-merge.md"))
            .replaceFirst("(?s).*## With git.*?```sh\n(.*?)```.*", "$1");
    shell(
        "git init -q -b main && git config user.name Test && git config user.email test@example.com\n"
            + setUp
            + "git add .gitattributes pump.fmea.json && git commit -qm Base");
    String base = Files.readString(file);

    commit("git checkout -qb theirs", file, base.replace("\"occurrence\": 6", "\"occurrence\": 3"));
    assertThat(shell("git diff main"))
        .contains("Seal leaks / Lip worn: occurrence 6 to 3, AP H to L");
    commit("git checkout -q main", file, base.replace("Lip worn", "Lip is worn"));
    shell("git merge -q -m Merged theirs");
    assertThat(Run.piped("assess", file, "--format", "json").each("risks", "cause", "occurrence"))
        .contains("Lip is worn 3");

    commit(
        "git checkout -qb other theirs~1",
        file,
        base.replace("\"occurrence\": 6", "\"occurrence\": 4"));
    assertThat(shell("! git merge main && git status --short pump.fmea.json"))
        .contains("theirs: occurrence 6 to 3", "UU pump.fmea.json");
    assertThat(Run.piped("assess", file, "--format", "json").each("risks", "cause", "occurrence"))
        .contains("Lip is worn 4");
    assertThat(file).content().contains("Theirs: occurrence 6 to 3. Ours: 4.");
  }

  private void commit(String checkout, Path file, String content) throws Exception {
    shell(checkout);
    Files.writeString(file, content);
    shell("git commit -qam Edit");
  }

  private String shell(String script) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "PATH",
                folder + File.pathSeparator + System.getenv("PATH"),
                "GIT_CONFIG_GLOBAL",
                "/dev/null"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
