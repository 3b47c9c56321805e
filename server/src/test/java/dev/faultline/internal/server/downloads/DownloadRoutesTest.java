package dev.faultline.internal.server.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ContentDisposition;

class DownloadRoutesTest extends ServerTest {
  private final String id = pump();
  private final String route = "/api/v1/analyses/" + id + "/download";

  @Test
  void theNativeFileHoldsTheAnalysisAsEdited() {
    edit(id, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]").json();

    assertThat(NativeFile.read(http.get(route).response().body()))
        .isEqualTo(analyses.snapshot(id).analysis());
  }

  @Test
  void theCsvHasARowForEachRisk() {
    Answer csv = http.get(route + "?format=csv");

    assertThat(csv.header("Content-Type")).startsWith("text/csv");
    assertThat(csv.text().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).contains("Seal worn", "192"),
            row -> assertThat(row).contains("Housing cracked", "48"));
  }

  @Test
  void aTitleInAnyScriptStaysWithinItsHeader() {
    String title = "Kühlpumpe \"水泵\"\r\nRev: 2";
    analyses.apply(id, List.of(new Change.Set<>(NodeId.ROOT, Analysis.TITLE, "Test", title)));
    String header = http.get(route + "?format=csv").header("Content-Disposition");

    assertThat(header).matches("attachment; [ -~]+");
    assertThat(ContentDisposition.parse(header).getFilename()).isEqualTo("Kühlpumpe 水泵 Rev 2.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "../../pump, pump.csv",
    "'', FMEA.csv",
    "CON, FMEA CON.csv",
    "A/B test., A B test.csv"
  })
  void aFileNameCanBeSavedOnAnySystem(String title, String name) {
    assertThat(FileName.of(title, ".csv")).isEqualTo(name);
  }

  @Test
  void anUnknownFormatIsAnsweredWithTheKnownOnes() {
    assertThat(http.get(route + "?format=doc").detail(400)).contains("json, csv");
  }
}
