package dev.faultline.internal.server.foundations;

import static dev.faultline.internal.server.Outline.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FoundationsTest extends ServerTest {
  private static final String RERATED = "occurrence 6 to 3";
  private static final String REWORDED =
      "cause reworded from \"Housing cracked\" to \"Housing porous\"";
  private static final String WORSE = "severity of effect \"Engine overheats\" 8 to 9";

  private final String foundation = approved(pump());
  private final String derived = derive(foundation, "Pump B").json().get("id").asString();

  private static String at(String id) {
    return "/api/v1/analyses/" + id;
  }

  private String approved(String id) {
    String step = "{'name': 'A', 'version': " + analyses.snapshot(id).version() + "}";
    http.post(at(id) + "/revisions/submit", step).json();
    http.post(at(id) + "/revisions/approve", step).json();
    return id;
  }

  private Answer derive(String id, String title) {
    return http.post(at(id) + "/descendants", "{'title': '" + title + "'}");
  }

  private void set(String id, String node, String field, String from, String to) {
    String change = "[{'op': 'set', 'id': '%s', 'field': '%s', 'from': %s, 'to': %s}]";
    edit(id, change.formatted(node, field, from, to)).json();
  }

  private void approveThreeChanges() {
    set(foundation, "hot", "severity", "8", "9");
    set(foundation, "seal", "occurrence", "6", "3");
    set(foundation, "crack", "text", "'Housing cracked'", "'Housing porous'");
    set(foundation, "analysis", "title", "'Test'", "'All pumps'");
    approved(foundation);
  }

  private JsonNode review() {
    return http.get(at(derived) + "/foundation/update").json();
  }

  private List<String> offers() {
    return lines(review().get("offers"), "/description");
  }

  private Answer decide(JsonNode review, List<String> take, List<String> decline) {
    return http.post(
        at(derived) + "/foundation/update",
        "{'revision': %s, 'take': %s, 'decline': %s}"
            .formatted(review.get("revision"), idsOf(take, review), idsOf(decline, review)));
  }

  private static List<JsonNode> idsOf(List<String> descriptions, JsonNode review) {
    return review
        .get("offers")
        .valueStream()
        .filter(offer -> descriptions.contains(offer.get("description").asString()))
        .map(offer -> offer.get("id"))
        .toList();
  }

  private List<String> risks() {
    JsonNode risks = http.get(at(derived) + "/assessment").json().get("risks");
    return lines(risks, "/cause", "/severity", "/occurrence");
  }

  private List<String> descendants() {
    return lines(
        http.get(at(foundation) + "/descendants").json(), "/title", "/decidedUpTo", "/behind");
  }

  @Test
  void onlyWhatIsApprovedIsInheritedOrOffered() {
    assertThat(derive(pump(), "Early").detail(400)).contains("has none yet");
    set(foundation, "seal", "occurrence", "6", "3");
    String later = derive(foundation, "Pump C").json().get("id").asString();
    assertThat(analyses.snapshot(later).analysis().items())
        .isEqualTo(analyses.snapshot(derived).analysis().items());
    assertThat(offers()).isEmpty();
    assertThat(descendants()).containsExactly("Pump B 1 false", "Pump C 1 false");
    assertThat(http.get(at(foundation) + "/foundation").json().get("derived").asBoolean())
        .isFalse();
  }

  @Test
  void aDeclinedChangeIsNotOfferedAgainAndAnUndecidedOneWaitsThroughTheNextRevision() {
    set(derived, "seal", "occurrence", "6", "5");
    approveThreeChanges();
    assertThat(descendants()).containsExactly("Pump B 1 true");
    assertThat(lines(review().get("offers"), "/description", "/ours"))
        .containsExactly(WORSE + " null", RERATED + " 5", REWORDED + " null");

    decide(review(), List.of(WORSE), List.of(RERATED)).json();
    assertThat(risks()).containsExactly("Seal worn 9 5", "Housing cracked 9 2");
    assertThat(offers()).containsExactly(REWORDED);
    assertThat(descendants()).containsExactly("Pump B 1 true");

    set(foundation, "hot", "severity", "9", "10");
    approved(foundation);
    assertThat(lines(review().get("offers"), "/description", "/ours"))
        .containsExactly(
            "severity of effect \"Engine overheats\" 9 to 10 null", REWORDED + " null");
    decide(review(), offers(), List.of()).json();
    assertThat(risks()).containsExactly("Seal worn 10 5", "Housing porous 10 2");
    assertThat(descendants()).containsExactly("Pump B 3 false");
  }

  @Test
  void undoingAnUpdateOrRestoringARevisionFromBeforeItPutsItsChangesBackOnOffer() {
    approved(derived);
    approveThreeChanges();
    JsonNode edit = decide(review(), List.of(WORSE, RERATED), List.of(REWORDED)).json().get("edit");
    assertThat(descendants()).containsExactly("Pump B 2 false");

    edit(derived, edit.get("inverse").toString()).json();
    assertThat(offers()).containsExactly(WORSE, RERATED, REWORDED);
    assertThat(descendants()).containsExactly("Pump B 1 true");
    edit(derived, edit.get("changes").toString()).json();
    assertThat(offers()).isEmpty();

    http.post(at(derived) + "/revisions/1/restore", "{'version': 3}").json();
    assertThat(offers()).containsExactly(WORSE, RERATED, REWORDED);
  }

  @Test
  void decliningIsNoEditAndSoLeavesAnApprovedRevisionApproved() {
    approved(derived);
    approveThreeChanges();
    assertThat(decide(review(), List.of(), offers()).json().get("edit").isNull()).isTrue();
    assertThat(descendants()).containsExactly("Pump B 2 false");
    assertThat(lines(http.get(at(derived) + "/revisions").json(), "/state"))
        .containsExactly("approved");
  }

  @Test
  void aChoiceNeverOverwritesAnEditMadeDuringTheReview() {
    approveThreeChanges();
    JsonNode review = review();
    set(derived, "seal", "occurrence", "6", "5");
    assertThat(decide(review, List.of(WORSE, RERATED), List.of()).detail(409))
        .contains("edited meanwhile");
    decide(review, List.of(WORSE), List.of(WORSE)).problem(400);
    assertThat(offers()).hasSize(3);
    decide(review, List.of(WORSE), List.of()).json();

    set(foundation, "seal", "occurrence", "3", "2");
    approved(foundation);
    assertThat(decide(review, List.of(REWORDED), List.of()).detail(409)).contains("revision 3");
  }

  @Test
  void anAnalysisStandsAloneOnceDetachedOrOnceItsFoundationIsDeleted() {
    String other = derive(foundation, "Pump C").json().get("id").asString();
    assertThat(http.delete(at(other) + "/foundation").status()).isEqualTo(204);
    assertThat(descendants()).containsExactly("Pump B 1 false");
    http.post(at(foundation) + "/bin");
    assertThat(http.delete(at(foundation)).status()).isEqualTo(204);
    assertThat(http.get(at(derived) + "/foundation").json().get("derived").asBoolean()).isFalse();
    assertThat(risks()).hasSize(2);
  }
}
