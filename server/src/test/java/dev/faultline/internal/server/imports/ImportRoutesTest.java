package dev.faultline.internal.server.imports;

import static dev.faultline.internal.server.Outline.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportRoutesTest extends ServerTest {
  private static final String PLAIN = "'columns': [], 'afresh': false";
  private static final String BY_HAND =
      """
      'afresh': false, 'columns': [{'index': 0, 'meaning': 'mode'}, {'index': 1, 'meaning': 'severity'},
        {'index': 2, 'meaning': 'occurrence'}, {'index': 3, 'meaning': 'detection'}]
      """;

  private String upload(String csv) {
    return http.upload("/api/internal/imports", "Mixer.csv", csv.getBytes(UTF_8))
        .json()
        .get("importId")
        .asString();
  }

  private Answer ask(String importId, String what, String choices) {
    return http.post("/api/internal/imports/" + importId + "/" + what, "{" + choices + "}");
  }

  private JsonNode imported(String importId, String choices) {
    String id = ask(importId, "analysis", choices).json().get("id").asString();
    return http.get("/api/v1/analyses/" + id + "/assessment").json();
  }

  @Test
  void eachRowStandsBesideItsRiskAndANoticePointsAtItsCell() {
    String id =
        upload(
            """
        Mixer line,,,,
        Failure mode,Cause,Severity,Occurrence,Detection
        Stalls,Belt slips,8,6,4
        Leaks,Seal worn,7,often?,3
        """);

    JsonNode rows = ask(id, "rows", PLAIN).json();

    assertThat(lines(rows, "/number", "/role", "/cells/0/text"))
        .containsExactly(
            "1 outside Mixer line", "2 header Failure mode", "3 body Stalls", "4 body Leaks");
    assertThat(lines(rows.at("/2/risks"), "/cause", "/initial/rpn"))
        .containsExactly("Belt slips 192");
    assertThat(
            lines(ask(id, "preview", PLAIN).json().get("notices"), "/location", "/row", "/column"))
        .contains("Mixer!D4 3 3");
  }

  @Test
  void aLongSheetComesFiftyRowsAtATime() {
    String id =
        upload(
            "Failure mode,Severity,Occurrence,Detection\n"
                + IntStream.rangeClosed(2, 120)
                    .mapToObj(row -> "Fault " + row + ",8,2,2\n")
                    .collect(joining()));

    assertThat(ask(id, "rows", PLAIN).json()).hasSize(50);
    assertThat(lines(ask(id, "rows?offset=118", PLAIN).json(), "/risks/0/mode"))
        .containsExactly("Fault 119", "Fault 120");
  }

  @Test
  void aSheetInWhichNothingIsRecognisedIsMappedByHandAndRemembered() {
    String id = upload("Vika,Xa,Xb,Xc\nJumissa,8,6,4\n");
    assertThat(ask(id, "preview", PLAIN).json().get("hasModes").asBoolean()).isFalse();
    ask(id, "analysis", PLAIN).problem(400);

    assertThat(lines(imported(id, BY_HAND).get("risks"), "/mode", "/rpn"))
        .containsExactly("Jumissa 192");

    JsonNode next = imported(upload("VIKA,Xa,Xb,Xc\nVuotaa,9,2,7\n"), PLAIN);
    assertThat(lines(next.get("risks"), "/mode", "/rpn")).containsExactly("Vuotaa 126");
    assertThat(next.at("/notices/0/message").asString()).contains("corrected earlier");
    assertThat(
            ask(upload("Vika,Xb,Xa,Xc\nVuotaa,9,2,7\n"), "preview", PLAIN)
                .json()
                .get("remembered")
                .asBoolean())
        .isFalse();
  }

  @Test
  void correctedHeaderRowsAreRememberedWhateverStandsAboveThem() {
    imported(
        upload("Ya,Yb,Yc,Yd\nYe,Yf,Yg,Yh\nHiba,Ka,Kb,Kc\nElakad,8,6,4\n"),
        "'header': {'from': 3, 'to': 3}, " + BY_HAND);

    JsonNode next =
        imported(upload("Za,Zb,Zc,Zd\nZe,Zf,Zg,Zh\nHiba,Ka,Kb,Kc\nFolyik,9,2,7\n"), PLAIN);

    assertThat(lines(next.get("risks"), "/mode", "/rpn")).containsExactly("Folyik 126");
  }

  @Test
  void oneCorrectionMovesOneMeaningAndImportingAfreshForgetsIt() {
    String sheet = "Failure mode,Severity,Occurrence,Detection,Qx\nStalls,8,6,4,2\n";
    String corrected = "'afresh': false, 'columns': [{'index': 4, 'meaning': 'detection'}]";
    assertThat(lines(ask(upload(sheet), "preview", corrected).json().get("columns"), "/meaning"))
        .containsExactly("mode", "severity", "occurrence", "extra", "detection");
    imported(upload(sheet), corrected);

    assertThat(rpn(sheet, PLAIN)).isEqualTo(96);
    assertThat(rpn(sheet, "'columns': [], 'afresh': true")).isEqualTo(192);
    assertThat(rpn(sheet, PLAIN)).isEqualTo(192);
  }

  private int rpn(String sheet, String choices) {
    return imported(upload(sheet), choices).at("/risks/0/rpn").asInt();
  }

  @Test
  void choicesThatDoNotFitTheSheetAreRefusedAndTheFileStillWaits() {
    String id = upload("Failure mode,Severity\nStalls,8\n");

    assertThat(ask(id, "preview", "'header': {'from': 7, 'to': 7}, " + PLAIN).detail(400))
        .contains("has rows 1 to 2");
    assertThat(ask(id, "preview", "'sheet': 'Other', " + PLAIN).detail(400)).contains("Other");
    assertThat(ask(id, "preview", PLAIN).json().get("rowCount").asInt()).isEqualTo(2);
    assertThat(ask("unknown", "preview", PLAIN).detail(404)).contains("Choose it again");
  }

  @Test
  void aNativeFileNeedsNoPreview() throws IOException {
    Analysis pump = analyses.snapshot(pump()).analysis();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    NativeFile.write(pump, file);

    String id =
        http.upload("/api/internal/imports", "pump.fmea.json", file.toByteArray())
            .json()
            .get("analysisId")
            .asString();

    assertThat(analyses.snapshot(id).analysis()).isEqualTo(pump);
  }
}
