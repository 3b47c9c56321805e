package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExcelCommandsTest {
  private static final Path BRAKE = Run.example("disc-brake-design.fmea.json");

  @TempDir Path folder;

  @Test
  void anExportDoesNotDifferFromItsSource() {
    Path workbook = folder.resolve("brake.xlsx");
    assertThat(Run.piped("convert", BRAKE, workbook, "--form", "classic").out())
        .startsWith("Wrote 29 risks");
    Run diff = Run.piped("diff", BRAKE, workbook);
    assertThat(diff.status()).isZero();
    assertThat(diff.err()).isEmpty();
  }

  @Test
  void aFormThatDoesNotExistOrDoesNotApplyIsRefused() {
    Run.piped("convert", BRAKE, folder.resolve("a.xlsx"), "--form", "fancy")
        .assertRefused("is not one of: classic, ");
    Run.piped("convert", BRAKE, folder.resolve("a.csv"), "--form", "classic")
        .assertRefused("Leave out --form");
  }

  @Test
  void aTemplateKeepsItsSchemeAndNeverReplacesAFile() {
    Path template = folder.resolve("blank.xlsx");
    assertThat(Run.piped("template", template, "--scheme", "automotive-process").out())
        .contains("aiag-vda-process");
    assertThat(
            AnalysisFile.read(template, ReadOptions.NONE, Progress.NONE).analysis().scheme().id())
        .isEqualTo("automotive-process");
    Run.piped("template", template).assertRefused("exists already");
    Run.piped("template", folder.resolve("blank.csv")).assertRefused("in .xlsx");
  }
}
