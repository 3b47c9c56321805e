package dev.faultline.internal.server.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ContentDisposition;
import org.springframework.web.util.UriUtils;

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
  void everyOutputFormatCanBeDownloadedUnderItsOwnName() {
    assertThat(Download.values())
        .extracting(download -> download.output)
        .containsExactlyInAnyOrder(OutputFormat.values());
    for (Download format : Download.values()) {
      Answer file = http.get(route + "?format=" + format.keyword());

      assertThat(file.header("Content-Type")).isEqualTo(format.mediaType);
      assertThat(nameOf(file)).isEqualTo("Test" + format.output.extension());
      assertThat(file.header(NoticeHeaders.NAME)).isEmpty();
    }
  }

  @Test
  void aReportHasTheFormAskedForAndTheServersDate() {
    assertThat(http.get(route + "?format=md").text()).contains("Focus element", "2027-03-01");
    assertThat(http.get(route + "?format=md&form=criticality").text())
        .contains("Compensating provisions")
        .doesNotContain("Focus element");
    assertThat(http.get(route + "?format=csv&form=classic").detail(400)).contains("one layout");
    assertThat(http.get(route + "?format=pdf&form=fancy").detail(400)).contains("classic");
  }

  @Test
  void theWorkbookKnowsItsAnalysisAndVersion() {
    edit(id, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]").json();
    AnalysisFile file = read(http.get(route + "?format=xlsx"));

    assertThat(file.analysis().items()).isEqualTo(analyses.snapshot(id).analysis().items());
    assertThat(file.origin().analysisId()).isEqualTo(id);
    assertThat(file.origin().version()).isEqualTo(String.valueOf(analyses.snapshot(id).version()));
  }

  @Test
  void aWritersNoticeComesWithTheFile() {
    analyses.apply(id, List.of(new Change.Set<>(NodeId.ROOT, Analysis.TITLE, "Test", "Hot 🔥")));
    Answer pdf = http.get(route + "?format=pdf");

    assertThat(pdf.text()).startsWith("%PDF");
    assertThat(UriUtils.decode(pdf.header(NoticeHeaders.NAME), UTF_8)).contains("🔥 (U+1F525)");
  }

  @Test
  void noticesThatDoNotFitTheHeadersAreCounted() {
    List<String> values = NoticeHeaders.of(nCopies(500, new Notice("A1", "Cut, to fit.\r\n")));

    assertThat(values).hasSizeLessThan(50).allMatch(value -> value.matches("[\\w.%-]+"));
    assertThat(values.get(values.size() - 1)).contains("%20" + (501 - values.size()) + ".");
  }

  @Test
  void aRefusalIsAProblemAndNoAttachment() {
    String modes =
        IntStream.range(0, 5_001).mapToObj(at -> "{'id': 'm" + at + "'}").collect(joining(","));
    String large =
        analysisWith(
            "generic-5", "[{'id': 'i', 'functions': [{'id': 'f', 'modes': [" + modes + "]}]}]");
    Answer refusal = http.get("/api/v1/analyses/" + large + "/download?format=pdf");
    http.delete("/api/v1/analyses/" + large);

    assertThat(refusal.detail(400)).contains("5,001 risks", ".xlsx");
    assertThat(refusal.header("Content-Disposition")).isEmpty();
  }

  @Test
  void eachBuiltInSchemeHasATemplateThatOpensUnderThatScheme() {
    for (Scheme scheme : Schemes.builtIn()) {
      Answer template = http.get("/api/v1/schemes/" + scheme.id() + "/template");

      assertThat(nameOf(template)).isEqualTo(scheme.id() + "-template.xlsx");
      assertThat(read(template).analysis().scheme()).isEqualTo(scheme);
    }
    assertThat(http.get("/api/v1/schemes/ours/template").detail(400)).contains("generic-5");
  }

  private static AnalysisFile read(Answer file) {
    return AnalysisFile.read(file.response().body(), nameOf(file), ReadOptions.NONE);
  }

  private static String nameOf(Answer file) {
    return ContentDisposition.parse(file.header("Content-Disposition")).getFilename();
  }

  @Test
  void anUnknownFormatIsAnsweredWithTheKnownOnes() {
    assertThat(http.get(route + "?format=doc").detail(400)).contains("json, csv");
  }
}
