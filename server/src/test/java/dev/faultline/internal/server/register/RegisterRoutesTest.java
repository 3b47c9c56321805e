package dev.faultline.internal.server.register;

import static dev.faultline.internal.server.Outline.cause;
import static dev.faultline.internal.server.Outline.item;
import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Outline.list;
import static dev.faultline.internal.server.Outline.mode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegisterRoutesTest extends ServerTest {
  private final String id =
      analysisWith(
          "ethical",
          list(
              item(
                  "Model",
                  "",
                  mode(
                      "annoys",
                      "'families': ['user-values'],",
                      "'severity': 3, 'satisfaction': 9",
                      cause("tone", 10, 5, "")),
                  mode(
                      "skews",
                      "'families': ['bias-and-fairness', 'user-values'], 'drivers': ['data'],",
                      "'criteria': {'rights': 6}, 'satisfaction': 8",
                      cause("sample", 5, 5, ""))),
              item(
                  "Console",
                  "'riskClass': 'low', 'decision': 'transfer',",
                  mode("hangs", "", "'severity': 4"))));

  private JsonNode get(String part) {
    return http.get("/api/internal/analyses/" + id + "/register/" + part).json();
  }

  @Test
  void theRegisterShowsBothSeveritiesAndPutsRisksBeyondTheAppetiteFirst() {
    assertThat(
            lines(
                get("risks").get("entries"),
                "/risk/mode",
                "/impact",
                "/satisfaction",
                "/risk/initial/severity",
                "/severityClass",
                "/occurrenceLevel"))
        .containsExactly("skews 6 8 6 C C", "annoys 3 9 9 B A", "hangs 4 null 4 D null");
  }

  @Test
  void anAssetsTreatmentFollowsItsRiskClassAndStandsApartFromTheTeamsDecision() {
    assertThat(assets())
        .containsExactly("Model High 300.0 treat null", "Console Low null null transfer");

    edit(id, "[{'op': 'set', 'id': 'Model', 'field': 'riskClass', 'from': null, 'to': 'limited'}]")
        .json();

    assertThat(assets()).startsWith("Model Limited 300.0 tolerate null");
  }

  private List<String> assets() {
    return lines(
        get("assets").get("assets"),
        "/name",
        "/riskClass",
        "/globalRpn",
        "/recommended",
        "/decision");
  }

  @Test
  void familiesShareTheWeightedRpnAndWhatIsLeftOutIsCounted() {
    JsonNode shares = get("families");

    assertThat(lines(shares.get("families"), "/id", "/sum", "/share"))
        .containsExactly("user-values 300.0 1.0", "bias-and-fairness 75.0 0.25");
    assertThat(shares.get("untagged").asInt()).isEqualTo(1);
    assertThat(shares.get("unrated").asInt()).isEqualTo(1);
  }
}
