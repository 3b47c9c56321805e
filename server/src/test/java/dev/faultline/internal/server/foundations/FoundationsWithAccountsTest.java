package dev.faultline.internal.server.foundations;

import static dev.faultline.internal.server.Outline.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Team.Person;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FoundationsWithAccountsTest {
  private final Person keeper = Team.shared().person("Keeper");
  private final Person user = Team.shared().person("User");

  private JsonNode approve(String analysis, long version) {
    String step = "{'version': " + version + ", 'name': 'Someone else'}";
    keeper.http().post(analysis + "/revisions/submit", step).json();
    return keeper.http().post(analysis + "/revisions/approve", step).json();
  }

  @Test
  void anAccountSignsAsItselfAndNeitherEndOfATieShowsToSomeoneWhoMayNotSeeIt() {
    String foundation = keeper.creates("All pumps");
    assertThat(lines(approve(foundation, 0).get("steps"), "/name", "/accountId"))
        .containsOnly("Keeper " + keeper.id());
    keeper.shares(foundation, user, "viewer");
    JsonNode made =
        user.http().post(foundation + "/descendants", "{'title': 'Secret pump'}").json();
    String derived = "/api/v1/analyses/" + made.get("id").asString();
    String rules =
        "{'op': 'set', 'id': 'analysis', 'field': 'groundRules', 'from': null, 'to': 'Cold'}";
    keeper.http().post(foundation + "/edits", "{'editId': 'e', 'changes': [" + rules + "]}").json();
    approve(foundation, 1);

    assertThat(keeper.http().get(foundation + "/descendants").json()).isEmpty();
    assertThat(lines(user.http().get(foundation + "/descendants").json(), "/title", "/behind"))
        .containsExactly("Secret pump true");
    JsonNode offer = user.http().get(derived + "/foundation/update").json().at("/offers/0/id");
    String choices = "{'revision': 2, 'take': [" + offer + "], 'decline': []}";

    keeper.http().delete(foundation + "/members/" + user.id());
    assertThat(user.http().get(derived + "/foundation").json())
        .isEqualTo(Client.tree("{'derived': true, 'foundation': null}"));
    user.http().get(derived + "/foundation/update").problem(403);
    user.http().post(derived + "/foundation/update", choices).problem(403);

    keeper.shares(foundation, user, "viewer");
    user.http().post(derived + "/foundation/update", choices).json();
    assertThat(user.http().get(derived + "/history").text()).contains("Cold", "\"User\"");
  }
}
