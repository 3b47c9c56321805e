package dev.faultline.internal.server.overview;

import static dev.faultline.internal.server.Outline.item;
import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Outline.list;
import static dev.faultline.internal.server.Outline.mode;
import static dev.faultline.internal.server.Outline.risk;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OverviewRoutesTest extends ServerTest {
  private String crane() {
    return analysisWith(
        "automotive-design",
        list(
            item(
                "Crane",
                "",
                risk("snaps", 10, 4, 2, ""),
                risk("sticks", 5, 5, 6, ""),
                risk(
                    "rusts",
                    5,
                    5,
                    10,
                    "'actions': [{'id': 'a', 'text': 'Coat', 'status': 'completed', 'occurrence': 2}, {'id': 'b', 'text': 'Look', 'due': '2027-01-01', 'detection': 1}],"),
                mode("hums", "", "'severity': 2"))));
  }

  private JsonNode overview(String id, String query) {
    return http.get("/api/internal/analyses/" + id + "/overview?" + query).json();
  }

  @Test
  void verdictsAreCountedAtEachStageAndActionsByStatus() {
    JsonNode overview = overview(crane(), "");

    assertThat(lines(overview.get("verdicts"), "/stage", "/verdict", "/risks"))
        .contains(
            "initial action-recommended 1",
            "current action-recommended 0",
            "current acceptable 2",
            "forecast unrated 1");
    assertThat(lines(overview.at("/progress/statuses"), "/status", "/actions"))
        .contains("open 1", "completed 1", "not-implemented 0");
    assertThat(overview.at("/progress/overdue").asInt()).isEqualTo(1);
    assertThat(overview.at("/progress/undecidedRisks").asInt()).isEqualTo(1);
  }

  @Test
  void paretoMatrixAndDisagreementsGoByTheStageAskedFor() {
    String id = crane();
    JsonNode initial = overview(id, "stage=initial");

    assertThat(lines(initial.at("/pareto/bars"), "/risk/id", "/value"))
        .containsExactly("rusts 250.0", "sticks 150.0", "snaps 80.0");
    assertThat(initial.at("/pareto/bars/1/cumulativeShare").asDouble()).isEqualTo(400 / 480.0);
    assertThat(lines(initial.get("matrix"), "/severity", "/occurrence", "/risks", "/worst"))
        .containsExactly("10 4 1 action-required", "5 5 2 action-recommended");
    assertThat(initial.get("outsideMatrix").asInt()).isEqualTo(1);
    assertThat(lines(initial.get("disagreeing"), "/id")).containsExactly("snaps");
    assertThat(lines(overview(id, "stage=forecast").at("/pareto/bars"), "/risk/id"))
        .containsExactly("sticks", "snaps", "rusts");
  }

  @Test
  void aCellWithAnUnratedRiskIsNotShownAsAcceptable() {
    String id =
        analysisWith(
            "automotive-design",
            list(
                item(
                    "Crane",
                    "",
                    risk("known", 9, 2, 1, ""),
                    mode("unknown", "", "'severity': 9", "{'id': 'c', 'occurrence': 2}"))));

    assertThat(lines(overview(id, "").get("matrix"), "/risks", "/worst"))
        .containsExactly("2 unrated");
  }

  @Test
  void theParetoOfCriticalityStaysWithinOneSeverityClass() {
    String rated = "'failureRate': 10, 'beta': 1, 'operatingHours': 1, 'alpha': %s,";
    String id =
        analysisWith(
            "mil-std-1629a",
            list(
                item(
                    "Valve",
                    "",
                    mode("weeps", rated.formatted("0.7"), "'severity': 4"),
                    mode("jams", rated.formatted("0.1"), "'severity': 2"),
                    mode("bursts", rated.formatted("0.2"), "'severity': 2"))));

    assertThat(lines(overview(id, "").at("/pareto/bars"), "/risk/mode", "/value"))
        .containsExactly("bursts 2.0", "jams 1.0");
    assertThat(
            lines(
                overview(id, "severityClass=IV").at("/pareto/bars"),
                "/risk/mode",
                "/cumulativeShare"))
        .containsExactly("weeps 1.0");
  }
}
