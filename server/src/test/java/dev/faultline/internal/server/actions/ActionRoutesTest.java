package dev.faultline.internal.server.actions;

import static dev.faultline.internal.server.Outline.item;
import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Outline.list;
import static dev.faultline.internal.server.Outline.risk;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ActionRoutesTest extends ServerTest {
  private String mixedPlan() {
    return analysisWith(
        "automotive-design",
        list(
            item(
                "Hoist",
                "",
                risk("bare", 10, 6, 6, ""),
                risk(
                    "late",
                    9,
                    6,
                    6,
                    "'actions': [{'id': 'a', 'text': 'Guard', 'owner': 'Zoë', 'due': '2027-02-26', 'occurrence': 1}],"),
                risk(
                    "solved",
                    8,
                    6,
                    6,
                    "'actions': [{'id': 'b', 'text': 'Seal', 'status': 'completed', 'occurrence': 1}],"),
                risk(
                    "unsolved",
                    8,
                    6,
                    5,
                    "'actions': [{'id': 'c', 'text': 'Train', 'status': 'completed', 'detection': 4}],"),
                risk(
                    "dropped",
                    8,
                    6,
                    4,
                    "'actions': [{'id': 'd', 'text': 'Swap', 'status': 'not-implemented'}],"),
                risk("excused", 8, 6, 3, "'justification': 'Redundant',"),
                risk("mild", 2, 2, 2, ""))));
  }

  private JsonNode plan(String id, String query) {
    return http.get("/api/internal/analyses/" + id + "/actions?" + query).json();
  }

  @Test
  void aRiskNeedsADecisionUntilItIsAcceptableJustifiedOrBeingActedOn() {
    JsonNode plan = plan(mixedPlan(), "standing=undecided");

    assertThat(lines(plan.get("risks"), "/risk/id")).containsExactly("bare", "unsolved", "dropped");
    assertThat(lines(plan.get("counts"), "/standing", "/risks"))
        .containsExactly(
            "plan 6",
            "undecided 3",
            "pending 1",
            "overdue 1",
            "completed 2",
            "justified 1",
            "any 7");
  }

  @Test
  void aPlannedReratingIsAForecastOnly() {
    JsonNode risks = plan(mixedPlan(), "standing=overdue").get("risks");

    assertThat(
            lines(
                risks,
                "/risk/initial/rpn",
                "/risk/current/rpn",
                "/risk/forecast/rpn",
                "/actions/0/daysLate"))
        .containsExactly("324 324 54 3");
  }

  @Test
  void aSearchFindsOwnersWhateverTheirCaseAndAccents() {
    assertThat(lines(plan(mixedPlan(), "search=ZOE").get("risks"), "/risk/id"))
        .containsExactly("late");
  }

  @Test
  void aSeverityLoweredWithNoDesignChangeIsHeldAndSaidToBe() {
    String id =
        analysisWith(
            "automotive-design",
            list(
                item(
                    "Hoist",
                    "",
                    risk("drop", 9, 4, 4, "'actions': [{'id': 'a', 'severity': 3}],"))));

    JsonNode planned =
        http.get("/api/internal/analyses/" + id + "/actions/drop-mode").json().get("planned");

    assertThat(planned.at("/risk/forecast/severity").asInt()).isEqualTo(9);
    assertThat(planned.get("severityHeld").asBoolean()).isTrue();
    assertThat(http.get("/api/internal/analyses/" + id + "/actions/gone").detail(404))
        .contains("no longer");
  }

  @Test
  void aLongPlanComesInPagesAndAnOffsetPastItsEndGivesTheLast() {
    String[] risks =
        IntStream.range(0, 53).mapToObj(at -> risk("r" + at, 9, 9, 9, "")).toArray(String[]::new);
    String id = analysisWith("automotive-design", list(item("Hoist", "", risks)));

    assertThat(plan(id, "").get("risks")).hasSize(50);
    assertThat(lines(plan(id, "offset=500").get("risks"), "/risk/id"))
        .containsExactly("r50", "r51", "r52");
    assertThat(http.get("/api/internal/analyses/" + id + "/actions?offset=-1").detail(400))
        .contains("0 or more");
  }

  @Test
  void anOwnersActionsAreListedAcrossAnalysesByLatenessAndFollowEditsAndTheBin() {
    String first =
        withActions(
            "{'id': 'soon', 'owner': 'Agenda owner', 'due': '2027-03-01'}, {'id': 'undated', 'owner': 'Agenda owner'}");
    String second =
        withActions(
            "{'id': 'overdue', 'owner': ' agenda  OWNER', 'due': '2027-02-01'}, {'id': 'done', 'owner': 'Agenda owner', 'status': 'completed'}");
    assertThat(agenda()).containsExactly("overdue 28", "soon 0", "undated 0");
    assertThat(
            lines(
                http.get("/api/v1/actions").json().get("owners"), "/name", "/pending", "/overdue"))
        .contains("agenda OWNER 3 1");

    edit(first, "[{'op': 'set', 'id': 'soon', 'field': 'status', 'from': null, 'to': 'completed'}]")
        .json();
    http.post("/api/v1/analyses/" + second + "/bin");

    assertThat(agenda()).containsExactly("undated 0");
  }

  private String withActions(String actions) {
    return analysisWith(
        "simple-3", list(item("Lamp", "", risk("dark", 3, 3, 3, "'actions': [" + actions + "],"))));
  }

  private List<String> agenda() {
    return lines(
        http.get("/api/v1/actions?owner=agenda+owner").json().get("entries"),
        "/action/id",
        "/action/daysLate");
  }
}
