package dev.faultline.internal.server.returns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReturnRoutesTest extends ServerTest {
  private final String id = pump();
  private final String routes = "/api/internal/analyses/" + id + "/returns/";

  /** The export, with both causes reworded in its cells. */
  private byte[] editedExport() throws IOException {
    ByteArrayOutputStream export = new ByteArrayOutputStream();
    OutputFormat.XLSX.write(
        analyses.snapshot(id).analysis(), WriteOptions.NONE.withOrigin(id, "0"), export);
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(export.toByteArray()));
        ZipOutputStream out = new ZipOutputStream(edited)) {
      for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            new String(in.readAllBytes(), UTF_8)
                .replace("Seal worn", "Seal cut")
                .replace("Housing cracked", "Housing porous")
                .getBytes(UTF_8));
      }
    }
    return edited.toByteArray();
  }

  private List<String> causes() {
    return Risk.allIn(analyses.snapshot(id).analysis()).stream()
        .map(risk -> risk.node().text() + " " + risk.ofCause(Cause.OCCURRENCE))
        .toList();
  }

  /** For the offers at these places in a review. */
  private Answer changes(byte[] file, JsonNode review, int... accepted) {
    String ids =
        IntStream.of(accepted)
            .mapToObj(at -> review.at("/offers/" + at + "/id").asString())
            .collect(joining(","));
    return http.upload(routes + "changes", "back.xlsx", file, "accepted", ids);
  }

  private static List<String> offers(JsonNode review) {
    return review
        .path("offers")
        .valueStream()
        .map(
            offer ->
                offer.path("description").asString() + " | " + offer.path("ours").asString("clean"))
        .toList();
  }

  @Test
  void editsMadeMeanwhileStayAndAConflictShowsBothSides() throws IOException {
    byte[] file = editedExport();
    edit(
            id,
            "[{'op': 'set', 'id': 'seal', 'field': 'text', 'from': 'Seal worn', 'to': 'Seal hard'}, {'op': 'set', 'id': 'crack', 'field': 'occurrence', 'from': 2, 'to': 5}]")
        .json();

    JsonNode review = http.upload(routes + "review", "back.xlsx", file).json();
    assertThat(review.path("hasBase").asBoolean()).isTrue();
    assertThat(offers(review))
        .containsExactly(
            "cause reworded from \"Seal worn\" to \"Seal cut\" | \"Seal hard\"",
            "cause reworded from \"Housing cracked\" to \"Housing porous\" | clean");

    JsonNode saved = edit(id, changes(file, review, 1).json().toString()).json();
    assertThat(causes()).containsExactly("Seal hard 6", "Housing porous 5");
    edit(id, saved.path("inverse").toString()).json();
    edit(id, changes(file, review, 0, 1).json().toString()).json();
    assertThat(causes()).containsExactly("Seal cut 6", "Housing porous 5");
    assertThat(offers(http.upload(routes + "review", "back.xlsx", file).json())).isEmpty();
  }

  @Test
  void droppedOnTheStartPageAnExportIsAnAnalysisAtOnce() throws IOException {
    String copy =
        http.upload("/api/internal/imports", "back.xlsx", editedExport())
            .json()
            .path("analysisId")
            .asString();
    assertThat(Risk.allIn(analyses.snapshot(copy).analysis()))
        .extracting(risk -> risk.id() + " " + risk.node().text())
        .containsExactly("seal Seal cut", "crack Housing porous");
  }

  @Test
  void aChoiceIsRefusedOnlyIfWhatItIsAboutWasEditedSinceTheReview() throws IOException {
    byte[] file = editedExport();
    JsonNode review = http.upload(routes + "review", "back.xlsx", file).json();
    edit(
            id,
            "[{'op': 'set', 'id': 'seal', 'field': 'text', 'from': 'Seal worn', 'to': 'Seal hard'}]")
        .json();
    assertThat(changes(file, review, 0, 1).detail(409)).contains("Review the changes again");
    edit(id, changes(file, review, 1).json().toString()).json();
    assertThat(causes()).containsExactly("Seal hard 6", "Housing porous 2");
  }

  @Test
  void aPlainSheetIsComparedByContentAndLeavesTheHeaderAlone() {
    String sheet =
        """
        Item,Function,Failure mode,Effect,Severity,Cause,Occurrence,Current controls,Detection
        Pump,Move coolant,Leaks,Engine overheats,8,Seal worn,3,Endurance rig,4
        ,,,,,Housing cracked,2,Dye test,3
        """;
    JsonNode review = http.upload(routes + "review", "theirs.csv", sheet.getBytes(UTF_8)).json();
    assertThat(review.path("hasBase").asBoolean()).isFalse();
    assertThat(offers(review)).containsExactly("occurrence 6 to 3 | clean");
  }
}
