package dev.faultline.internal.server.criticality;

import static dev.faultline.internal.server.Outline.item;
import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Outline.list;
import static dev.faultline.internal.server.Outline.mode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CriticalityRoutesTest extends ServerTest {
  private static String rated(String id, int severity, double alpha) {
    return mode(
        id,
        "'failureRate': 7.2, 'beta': 0.5, 'operatingHours': 1, 'alpha': " + alpha + ",",
        "'severity': " + severity);
  }

  private String relay() {
    return analysisWith(
        "mil-std-1629a",
        list(
            item(
                "Relay",
                "",
                rated("opens", 2, 0.2),
                rated("welds", 2, 0.3),
                rated("chatters", 4, 0.4),
                mode("burns", "", "'severity': 1", "{'id': 'arc', 'occurrence': 4}"))));
  }

  private JsonNode get(String id, String part) {
    return http.get("/api/internal/analyses/" + id + "/criticality/" + part).json();
  }

  @Test
  void anItemsCriticalityIsSummedWithinEachClassAndSaysWhatItLeavesOut() {
    JsonNode item = get(relay(), "items").at("/items/0");

    assertThat(lines(item.get("sums"), "/severityClass", "/criticality"))
        .containsExactly("II 1.8", "IV 1.44");
    assertThat(item.get("modesLeftOut").asInt()).isEqualTo(1);
  }

  @Test
  void theSeverestModesAreThoseOfTheTwoWorstClasses() {
    assertThat(
            lines(get(relay(), "severest").get("modes"), "/severityClass", "/mode", "/criticality"))
        .containsExactly("I burns null", "II welds 1.08", "II opens 0.72");
  }

  @Test
  void theQualitativeMatrixListsEachModeInItsZoneUnlessVerdictsAreWithheld() {
    String id = relay();
    JsonNode matrix = get(id, "qualitative");

    assertThat(matrix.at("/rows/1/label").asString()).isEqualTo("B Probable");
    assertThat(matrix.at("/rows/1/cells/0/zone").asString()).isEqualTo("action-required");
    assertThat(lines(matrix.at("/rows/1/cells/0/modes"), "/mode", "/riskId"))
        .containsExactly("burns arc");

    edit(
            id,
            "[{'op': 'set', 'id': 'analysis', 'field': 'verdictsWithheld', 'from': null, 'to': 'Inverted'}]")
        .json();
    assertThat(get(id, "qualitative").at("/rows/1/cells/0/zone").isNull()).isTrue();
  }

  @Test
  void theQuantitativeMatrixGoesByDecadeAndNamesTheModesThatItCannotPlace() {
    String id = relay();

    assertThat(lines(get(id, "quantitative").get("rows"), "/label", "/cells/1/modes/0/mode"))
        .containsExactly("1 to under 10 welds", "0.1 to under 1 opens");
    assertThat(lines(get(id, "quantitative/unplaced").get("modes"), "/mode"))
        .containsExactly("burns");
  }

  @Test
  void aCrowdedCellGivesItsFirstModesAndTheRestOnRequest() {
    String id =
        analysisWith(
            "mil-std-1629a",
            list(
                item(
                    "Relay",
                    "",
                    IntStream.range(0, 9)
                        .mapToObj(at -> rated("m" + at, 1, 0.1))
                        .toArray(String[]::new))));

    JsonNode cell = get(id, "quantitative").at("/rows/0/cells/0");

    assertThat(cell.get("total").asInt()).isEqualTo(9);
    assertThat(cell.get("modes")).hasSize(3);
    assertThat(get(id, "quantitative/0/0").get("modes")).hasSize(9);
    assertThat(
            http.get("/api/internal/analyses/" + id + "/criticality/quantitative/1/0").detail(404))
        .contains("no such cell");
  }
}
