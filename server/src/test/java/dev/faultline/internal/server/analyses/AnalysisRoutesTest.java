package dev.faultline.internal.server.analyses;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class AnalysisRoutesTest extends ServerTest {
  private static final String ANALYSES = "/api/v1/analyses";
  private static final byte[] SHEET =
      """
      Item,Failure mode,Effect,Severity,Cause,Occurrence,Detection,Second guess
      Pump,Leaks,Overheats,8,Seal worn,6,4,2
      """
          .getBytes(UTF_8);

  @Test
  void anUploadedSheetIsAssessedAsTheCommandLineWouldAssessIt() {
    Answer created = http.upload(ANALYSES, "pump.csv", SHEET);
    AnalysisFile file = AnalysisFile.read(SHEET, "pump.csv", ReadOptions.NONE);
    JsonNode assessment = http.get(created.header("Location") + "/assessment").json();

    assertThat(created.status()).isEqualTo(201);
    assertThat(assessment.at("/risks/0/rpn").asInt()).isEqualTo(192);
    assertThat(assessment)
        .isEqualTo(
            Client.tree(
                Json.compact(
                    AssessmentJson.plain(Assessment.of(file.analysis()), file.notices()))));
  }

  @Test
  void anUploadCanNameItsSchemeAndColumns() {
    Answer created =
        http.upload(
            ANALYSES, "pump.csv", SHEET, "scheme", "ethical", "map", "occurrence=H", "sheet", "");
    JsonNode assessment = http.get(created.header("Location") + "/assessment").json();

    assertThat(assessment.get("scheme").asString()).isEqualTo("ethical");
    assertThat(assessment.at("/risks/0/occurrence").asInt()).isEqualTo(2);
    assertThat(http.upload(ANALYSES, "pump.csv", SHEET, "map", "colour=H").detail(400))
        .contains("colour");
  }

  @Test
  void aFaultyUploadIsRefusedWithItsNameAndCause() {
    assertThat(http.upload(ANALYSES, "leer-ü.csv", new byte[0]).detail(400))
        .startsWith("leer-ü.csv: ");
    assertThat(http.upload(ANALYSES, "pump.csv", SHEET, "scheme", "pom.xml").detail(400))
        .contains("no scheme \"pom.xml\"", "automotive-design");
  }

  @Test
  void aBlankAnalysisHasItsTitleAndItsOwnCopyOfTheScheme() {
    String id = blank("Door latch");
    JsonNode details = http.get(ANALYSES + "/" + id).json();

    assertThat(details.get("header")).isEqualTo(Client.tree("{'title': 'Door latch'}"));
    assertThat(details.at("/scheme/id").asString()).isEqualTo("simple-3");
    assertThat(http.get("/api/v1/schemes").json()).contains(details.get("scheme"));
  }

  @Test
  void theListCountsOpenHighRisksAndOverdueActionsAsEditsGoOn() {
    String id = pump();
    assertThat(counts(id)).isEqualTo("2 risks, 1 high, 0 overdue");
    edit(
            id,
            """
            [{'op': 'add', 'kind': 'action', 'place': {'parent': 'seal'},
              'node': {'id': 'late', 'due': '2027-02-28', 'occurrence': 2}},
             {'op': 'add', 'kind': 'action', 'place': {'parent': 'crack'},
              'node': {'id': 'today', 'due': '2027-03-01'}}]
            """)
        .json();
    assertThat(counts(id)).isEqualTo("2 risks, 1 high, 1 overdue");
    edit(id, "[{'op': 'set', 'id': 'late', 'field': 'status', 'to': 'completed'}]").json();
    assertThat(counts(id)).isEqualTo("2 risks, 0 high, 0 overdue");
  }

  @Test
  void searchFindsEveryWordInTheHeaderWhateverItsCaseAndAccents() {
    String id = blank("Kühlmittelpumpe 50%");
    edit(id, "[{'op': 'set', 'id': 'analysis', 'field': 'customer', 'to': 'Nordwerk'}]").json();

    assertThat(listed("?search=nordwerk+KUHLMITTEL")).containsExactly(id);
    assertThat(listed("?search=nordwerk+valve")).isEmpty();
    assertThat(listed("?search=kuhl%25pumpe")).isEmpty();
  }

  @Test
  void aDuplicateGoesItsOwnWay() {
    String id = pump();
    Analysis original = analyses.snapshot(id).analysis();
    String copy = http.post(ANALYSES + "/" + id + "/duplicate").json().get("id").asString();

    assertThat(analyses.snapshot(copy).analysis())
        .isEqualTo(original.with(Analysis.TITLE, "Test (copy)"));
    edit(copy, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 1}]").json();
    assertThat(analyses.snapshot(id).analysis()).isEqualTo(original);
  }

  @Test
  void whatIsInTheBinCannotBeEditedAndComesBackWhole() {
    String id = pump();
    String change = "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 1}]";
    http.post(ANALYSES + "/" + id + "/bin");

    assertThat(listed("")).doesNotContain(id);
    assertThat(listed("?binned=true")).contains(id);
    assertThat(edit(id, change).detail(400)).contains("in the bin");
    http.post(ANALYSES + "/" + id + "/restore");
    assertThat(listed("")).contains(id);
    assertThat(edit(id, change).status()).isEqualTo(200);
  }

  @Test
  void onlyWhatIsInTheBinCanBeDeletedAndThenNoRowOfItStays() {
    String id = pump();
    edit(id, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 1}]").json();

    assertThat(http.delete(ANALYSES + "/" + id).detail(400)).contains("to the bin");
    http.post(ANALYSES + "/" + id + "/bin");
    assertThat(http.delete(ANALYSES + "/" + id).status()).isEqualTo(204);
    assertThat(http.get(ANALYSES + "/" + id).detail(404)).contains(id);
    for (String table : List.of("node", "edit", "edit_change")) {
      String rows = "SELECT 1 FROM " + table + " WHERE analysis_id = ?";
      assertThat(bean(JdbcClient.class).sql(rows).param(id).query().listOfRows()).isEmpty();
    }
  }

  private String blank(String title) {
    return http.post(ANALYSES, "{'title': '" + title + "', 'scheme': 'simple-3'}")
        .json()
        .get("id")
        .asString();
  }

  private List<String> listed(String query) {
    return http.get(ANALYSES + query).json().findValuesAsString("id");
  }

  private String counts(String id) {
    JsonNode listing =
        http.get(ANALYSES)
            .json()
            .valueStream()
            .filter(each -> each.get("id").asString().equals(id))
            .findAny()
            .orElseThrow();
    return "%s risks, %s high, %s overdue"
        .formatted(
            listing.get("risks"), listing.get("openHighRisks"), listing.get("overdueActions"));
  }
}
