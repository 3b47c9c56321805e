package dev.faultline.internal.server.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FindingRoutesTest extends ServerTest {
  private final String id = pump();

  private JsonNode page(String query) {
    return http.get("/api/v1/analyses/" + id + "/findings" + query).json();
  }

  private List<String> rules(String query) {
    return page(query).get("findings").findValuesAsString("rule");
  }

  private void set(String node, String field, String from, String to) {
    edit(
            id,
            "[{'op': 'set', 'id': '%s', 'field': '%s', 'from': %s, 'to': %s}]"
                .formatted(node, field, from, to))
        .json();
  }

  @Test
  void errorsComeFirstAndTheListFollowsEdits() {
    assertThat(rules("")).containsExactly("action-missing", "header-incomplete");

    set("pump", "text", "'Pump'", "'Water pump'");
    assertThat(page("").at("/findings/0/subject").asString()).startsWith("Water pump / ");
    set("seal", "justification", "null", "'Replaced at each service'");
    assertThat(rules("")).containsExactly("header-incomplete");
  }

  @Test
  void aWaivedFindingIsListedApartWithItsReason() {
    set("seal", "waived.action-missing", "null", "'Agreed with the customer'");

    assertThat(rules("?rule=action-missing")).isEmpty();
    assertThat(page("?waived=true").at("/findings/0/waiver").asString())
        .isEqualTo("Agreed with the customer");
  }

  @Test
  void aRuleChangesItsLevelOrIsSwitchedOff() {
    assertThat(page("").get("errors").asInt()).isEqualTo(1);
    set("analysis", "rules.action-missing", "null", "'warning'");
    assertThat(page("").get("errors").asInt()).isZero();
    assertThat(page("").get("warnings").asInt()).isEqualTo(2);
    set("analysis", "rules.action-missing", "'warning'", "'off'");
    assertThat(rules("")).containsExactly("header-incomplete");
  }

  @Test
  void rowsCarryTheFindingsAcrossModesOnceTheListHasBeenMade() {
    set("crack", "text", "'Housing cracked'", "'Seal worn'");
    page("");

    JsonNode window =
        http.post("/api/internal/analyses/" + id + "/worksheet/rows", "{'from': 0, 'count': 9}")
            .json();
    assertThat(window.get("findings").findValuesAsString("rule")).contains("duplicate-risk");
  }
}
