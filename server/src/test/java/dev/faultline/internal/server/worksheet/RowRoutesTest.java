package dev.faultline.internal.server.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RowRoutesTest extends ServerTest {
  private static final String RATE_CRACK_WORST =
      "[{'op': 'set', 'id': 'crack', 'field': 'occurrence', 'from': 2, 'to': 10}]";

  private JsonNode rows(String id, String request) {
    return http.post("/api/internal/analyses/" + id + "/worksheet/rows", request).json();
  }

  private List<String> causes(String id, String filter) {
    return causesIn(
        rows(id, "{'from': 0, 'count': 50, 'applied': 'once', 'filter': " + filter + "}"));
  }

  private static List<String> causesIn(JsonNode window) {
    return window.get("analysis").findValues("causes").stream()
        .flatMap(JsonNode::valueStream)
        .map(cause -> cause.get("id").asString())
        .toList();
  }

  private String modesOfThreeCauses(int count) {
    String modes =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    "{'id': 'm#', 'effects': [{'id': 'e#'}], 'causes': [{'id': 'a#'}, {'id': 'b#'}, {'id': 'c#'}]}"
                        .replace("#", "" + n))
            .collect(Collectors.joining(","));
    return analysisWith(
        "simple-3", "[{'id': 'i', 'functions': [{'id': 'f', 'modes': [" + modes + "]}]}]");
  }

  @Test
  void rowsComeWithTheirFiguresAndFindings() {
    JsonNode window = rows(pump(), "{'from': 0, 'count': 10}");

    assertThat(causesIn(window)).containsExactly("seal", "crack");
    assertThat(window.at("/figures/risks/seal/initial/rpn").asInt()).isEqualTo(192);
    assertThat(window.at("/figures/risks/seal/initial/verdict").asString())
        .isEqualTo("action-required");
    assertThat(window.at("/figures/modes/leaks/severity").asInt()).isEqualTo(8);
    assertThat(window.get("findings").findValuesAsString("rule")).containsExactly("action-missing");
  }

  @Test
  void aWindowHoldsOnlyItsRowsAndCutsThroughNoMode() {
    JsonNode window = rows(modesOfThreeCauses(100), "{'from': 31, 'count': 3}");

    assertThat(causesIn(window)).containsExactly("a10", "b10", "c10", "a11", "b11", "c11");
    assertThat(window.get("from").asInt()).isEqualTo(30);
    assertThat(window.get("total").asInt()).isEqualTo(300);
  }

  @Test
  void aWindowIsCentredOnAnyNodeAndNeverStartsPastTheEnd() {
    String id = modesOfThreeCauses(100);

    assertThat(causesIn(rows(id, "{'from': 0, 'count': 1, 'around': 'e70'}"))).contains("a70");
    assertThat(causesIn(rows(id, "{'from': 9999, 'count': 1, 'around': 'gone'}"))).endsWith("c99");
  }

  @Test
  void onlyAnItemWhoseOwnRowsAreOutsideTheWindowIsMarkedAsPassedThrough() {
    String id =
        analysisWith(
            "simple-3", "[{'id': 'whole', 'items': [{'id': 'part', 'functions': [{'id': 'f'}]}]}]");

    assertThat(rows(id, "{'from': 0, 'count': 2}").findParents("passedThrough")).isEmpty();
    assertThat(rows(id, "{'from': 1, 'count': 1}").findParents("passedThrough"))
        .map(item -> item.get("id").asString())
        .containsExactly("whole");
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThat(
            http.post(
                    "/api/internal/analyses/" + pump() + "/worksheet/rows",
                    "{'from': 0, 'count': 9000}")
                .detail(400))
        .contains("1 to 5100 rows");
  }

  @Test
  void eachFilterKeepsItsRows() {
    String id = pump();
    edit(
            id,
            """
            [{'op': 'add', 'kind': 'action', 'place': {'parent': 'seal', 'after': null},
              'node': {'id': 'act', 'text': 'New lip', 'due': '2027-01-01', 'occurrence': 1}}]
            """)
        .json();

    assertThat(causes(id, "{'find': 'DYE'}")).containsExactly("crack");
    assertThat(causes(id, "{'find': 'overheats'}")).containsExactly("seal", "crack");
    assertThat(causes(id, "{'verdict': 'acceptable'}")).containsExactly("crack");
    assertThat(causes(id, "{'verdict': 'acceptable', 'stage': 'forecast'}"))
        .containsExactly("seal", "crack");
    assertThat(causes(id, "{'severity': [8], 'occurrence': [5, 6]}")).containsExactly("seal");
    assertThat(causes(id, "{'status': 'open', 'overdue': true}")).containsExactly("seal");
    assertThat(causes(id, "{'status': 'completed'}")).isEmpty();
    assertThat(causes(id, "{'disagree': true}")).isEmpty();
    assertThat(causes(id, "{'family': 'privacy'}")).isEmpty();
  }

  @Test
  void sortedRowsStayPutUntilTheSortIsAppliedAgain() {
    String id = pump();
    assertThat(causes(id, "{'worstFirst': true}")).containsExactly("seal", "crack");
    edit(id, RATE_CRACK_WORST).json();

    assertThat(causes(id, "{'worstFirst': true}")).containsExactly("seal", "crack");
    assertThat(
            causesIn(
                rows(
                    id,
                    "{'from': 0, 'count': 9, 'applied': 'again', 'filter': {'worstFirst': true}}")))
        .containsExactly("crack", "seal");
  }

  @Test
  void aRowAddedUnderAFilterIsShownAndARemovedOneIsNot() {
    String id = pump();
    assertThat(causes(id, "{'find': 'seal'}")).containsExactly("seal");

    edit(
            id,
            "[{'op': 'add', 'kind': 'cause', 'place': {'parent': 'leaks', 'after': 'seal'}, 'node': {'id': 'new'}}]")
        .json();
    assertThat(causes(id, "{'find': 'seal'}")).containsExactly("seal", "new");

    edit(
            id,
            "[{'op': 'remove', 'kind': 'cause', 'place': {'parent': 'leaks', 'after': 'seal'}, 'node': {'id': 'new'}}]")
        .json();
    assertThat(causes(id, "{'find': 'seal'}")).containsExactly("seal");
  }

  @Test
  void itemCriticalityIsSummedWithinAClass() {
    String mode =
        "{'id': 'm%s', 'failureRate': 7.2, 'beta': 0.5, 'operatingHours': 1, 'alpha': 0.%<s, 'effects': [{'id': 'e%<s', 'severity': 2}]}";
    String id =
        analysisWith(
            "mil-std-1629a",
            "[{'id': 'i', 'functions': [{'id': 'f', 'modes': ["
                + mode.formatted(3)
                + ","
                + mode.formatted(2)
                + "]}]}]");

    assertThat(rows(id, "{'from': 0, 'count': 9}").at("/figures/modes/m3/criticality").asDouble())
        .isEqualTo(1.08);
    assertThat(
            http.post("/api/internal/analyses/" + id + "/worksheet/criticality", "['i', 'gone']")
                .json())
        .isEqualTo(
            Client.tree(
                "{'i': {'sums': [{'severityClass': 'II', 'missionPhase': null, 'criticality': 1.8}], 'modesLeftOut': 0}}"));
  }
}
