package dev.faultline.internal.server.schemes;

import static dev.faultline.internal.server.Outline.item;
import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Outline.list;
import static dev.faultline.internal.server.Outline.risk;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SchemeEditorRoutesTest extends ServerTest {
  private static ObjectNode builtIn(String id) {
    return (ObjectNode) Client.tree(Json.compact(SchemeFile.plain(BuiltInSchemes.withId(id))));
  }

  private Answer trial(String analysisId, JsonNode scheme) {
    return http.post("/api/internal/analyses/" + analysisId + "/scheme-trial", scheme.toString());
  }

  @Test
  void aTrialNamesTheVerdictsThatWouldChangeAndSavesNothing() {
    String id = pump();

    JsonNode trial = trial(id, builtIn("automotive-design").put("verdictBy", "rpn")).json();

    assertThat(lines(trial.get("shifts"), "/riskId", "/before", "/after"))
        .containsExactly("seal action-required action-recommended");
    assertThat(lines(trial.get("totals"), "/verdict", "/before", "/after"))
        .contains("action-required 1 0", "acceptable 1 1");
    assertThat(analyses.snapshot(id).version()).isZero();
  }

  @Test
  void aVerdictThatChangesOnlyInTheForecastIsNamedToo() {
    String id =
        analysisWith(
            "automotive-design",
            list(
                item(
                    "Pump",
                    "",
                    risk(
                        "leak",
                        10,
                        6,
                        6,
                        "'actions': [{'id': 'a', 'occurrence': 4, 'detection': 2}],"))));

    JsonNode trial = trial(id, builtIn("automotive-design").put("verdictBy", "rpn")).json();

    assertThat(lines(trial.get("shifts"), "/stage", "/before", "/after"))
        .containsExactly("forecast action-required acceptable");
  }

  @Test
  void anEditedCopyDoesNotPassForTheBuiltInScheme() {
    String id = pump();
    JsonNode edited = trial(id, builtIn("ethical").put("appetite", 7)).json().get("scheme");

    assertThat(edited.get("id").asString()).isEqualTo("ethical-edited");
    assertThat(edited.get("name").asString()).endsWith("(edited)");
    assertThat(trial(id, builtIn("ethical")).json().at("/scheme/id").asString())
        .isEqualTo("ethical");
  }

  @Test
  void aSchemeUnderWhichTheNumbersMeanSomethingElseGetsACaution() {
    assertThat(lines(trial(pump(), builtIn("mil-std-1629a")).json().get("cautions"), ""))
        .contains(
            "The severity scale would run from 4 (best) to 1 (worst), not from 1 to 10. Ratings keep their numbers, so rate them again.",
            "This scheme does not rate detection. Those ratings are kept, but do not count.");
  }

  @Test
  void aNewAppetiteSaysHowManyRisksCrossIt() {
    String id = analysisWith("ethical", list(item("Model", "", risk("skews", 6, 2, 2, ""))));

    assertThat(lines(trial(id, builtIn("ethical").put("appetite", 7)).json().get("cautions"), ""))
        .containsExactly("Risks that would cross the appetite: 1.");
  }

  @Test
  void aSchemeWithAGapIsRefusedWithTheGap() {
    ObjectNode scheme = builtIn("simple-3");
    ((ObjectNode) scheme.at("/rpnBands/0")).put("from", 10);

    assertThat(trial(pump(), scheme).detail(400)).contains("nothing covers 8-9");
  }

  @Test
  void aSavedSchemeFileLoadsAgainAndAnotherFileIsRefused() {
    ObjectNode scheme = builtIn("ethical").put("id", "ours").put("name", "Unser Schema für KI");
    byte[] file = http.post("/api/internal/schemes/to-file", scheme.toString()).response().body();

    assertThat(http.upload("/api/internal/schemes/from-file", "ours.json", file).json())
        .isEqualTo(scheme);
    assertThat(
            http.upload("/api/internal/schemes/from-file", "a.json", "{\"a\": 1}".getBytes(UTF_8))
                .detail(400))
        .contains("scheme");
  }
}
