package dev.faultline.internal.server.net;

import static dev.faultline.internal.server.Outline.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NetRoutesTest extends ServerTest {
  /** As a sheet gives it: flat, with wordings that match and no links. */
  private final String id =
      analysisWith(
          "automotive-design",
          """
          [{'id': 'brake', 'text': 'Brake', 'functions': [{'id': 'stop', 'text': 'Stop', 'modes': [
             {'id': 'none', 'text': 'No braking', 'effects': [{'id': 'crash', 'text': 'Crash', 'severity': 10}],
              'causes': [{'id': 'leaking', 'text': 'leaks.', 'controls': [{'id': 'rig', 'text': 'Rig test'}]}]}]}],
            'planRows': [{'id': 'row', 'linkedControls': ['rig']}]},
           {'id': 'caliper', 'text': 'Caliper', 'functions': [{'id': 'clamp', 'text': 'Clamp', 'modes': [
             {'id': 'leaks', 'text': 'Leaks', 'effects': [{'id': 'lost', 'text': 'No  braking', 'severity': 7}],
              'causes': [{'id': 'cutting', 'text': 'Seal cut'}, {'id': 'wearing', 'text': 'Worn'}]},
             {'id': 'worn-bore', 'text': 'Worn'}]}]},
           {'id': 'seal', 'text': 'Seal', 'functions': [{'id': 'hold', 'text': 'Hold', 'modes': [
             {'id': 'cut', 'text': 'Seal cut', 'effects': [{'id': 'drips', 'text': 'Drips', 'severity': 3}],
              'causes': [{'id': 'circular', 'text': 'No braking'}]},
             {'id': 'worn-seal', 'text': 'Worn'}]}]},
           {'id': 'pad', 'text': 'Pad', 'functions': [{'id': 'rub', 'modes': [{'id': 'worn-pad', 'text': 'Worn'}]}]}]
          """);

  private final String route = "/api/internal/analyses/" + id;

  private JsonNode acceptAll() {
    JsonNode all = http.get(route + "/net/proposals/all").json();
    edit(id, all.get("changes").toString()).json();
    return all;
  }

  @Test
  void matchingWordingsAreProposedWithWhatTheyWouldDo() {
    JsonNode proposals = http.get(route + "/net/proposals").json().get("proposals");
    assertThat(lines(proposals, "/lower/id", "/upper/id", "/ends", "/certain"))
        .containsExactly(
            "leaks none [\"effect\",\"cause\"] true",
            "cut leaks [\"cause\"] true",
            "worn-seal leaks [\"cause\"] false",
            "worn-pad leaks [\"cause\"] false",
            "none cut [\"cause\"] true");
    assertThat(lines(proposals.at("/0/shifts/first"), "/name/id", "/from", "/to", "/risks"))
        .containsExactly("leaks 7 10 2");
  }

  @Test
  void acceptingAllLeavesOutWhatIsUncertainOrClosesALoop() {
    JsonNode all = acceptAll();
    assertThat(all.get("links").asInt()).isEqualTo(2);
    assertThat(lines(all.at("/shifts/first"), "/name/id", "/from", "/to"))
        .containsExactlyInAnyOrder("leaks 7 10", "cut 3 10");
    JsonNode left = http.get(route + "/net/proposals").json().get("proposals");
    assertThat(left).hasSize(3);
    assertThat(left.at("/2/loop").asString())
        .startsWith("\"No braking\" (Brake) leads to \"Seal cut\" (Seal)");
    assertThat(edit(id, left.at("/2/changes").toString()).detail(400)).contains("close a loop");
    assertThat(http.post(route + "/net/trial", left.at("/2/changes").toString()).detail(400))
        .contains("close a loop");
  }

  @Test
  void anEdgeStoredAtBothEndsIsOneAndGoesAsOne() {
    acceptAll();
    JsonNode focus = http.get(route + "/net").json().get("focus");
    assertThat(lines(focus.at("/graph/cards"), "/mode/name/id", "/level", "/mode/severity"))
        .containsExactly("leaks 0 10", "none 1 10", "cut -1 10");
    assertThat(lines(focus.at("/graph/edges"), "/lower", "/upper"))
        .containsExactly("leaks none", "cut leaks");

    String removal = focus.at("/effects/ends/0/links/0/removal").toString();
    assertThat(http.post(route + "/net/trial", removal).json().get("falling").asInt()).isEqualTo(2);
    edit(id, removal).json();
    assertThat(http.get(route + "/net?around=crash").json().at("/focus/graph/edges")).isEmpty();
  }

  @Test
  void aWordingThatWasTheSameFollowsItsModeAndComesBackOnUndo() {
    acceptAll();
    Analysis before = analyses.snapshot(id).analysis();
    JsonNode saved =
        edit(
                id,
                "[{'op': 'set', 'id': 'none', 'field': 'text', 'from': 'No braking', 'to': 'Braking lost'}]")
            .json();
    assertThat(lines(saved.get("changes"), "/id", "/to"))
        .containsExactly("none Braking lost", "lost Braking lost");
    edit(id, saved.get("inverse").toString()).json();
    assertThat(analyses.snapshot(id).analysis()).isEqualTo(before);
  }

  @Test
  void theModesToLinkToComeLikeliestFirst() {
    assertThat(lines(http.get(route + "/net/modes?from=wearing").json().get("modes"), "/name/id"))
        .containsExactly("worn-seal", "worn-pad", "worn-bore", "none", "cut");
    assertThat(
            lines(
                http.get(route + "/net/modes?search=WORN%20hold").json().get("modes"), "/name/id"))
        .containsExactly("worn-seal");
  }

  @Test
  void whatHangsOnANodeIsSaidBeforeItGoes() {
    assertThat(http.post(route + "/dependants", "['caliper']").json().get("total").asInt())
        .isZero();
    acceptAll();
    JsonNode hanging = http.post(route + "/dependants", "['none']").json();
    assertThat(lines(hanging.get("first"), ""))
        .containsExactly(
            "Control plan: row 1 of \"Brake\" loses the control \"Rig test\".",
            "Failure net: \"Leaks\" (Caliper) leads to \"No braking\" (Brake).");
    assertThat(lines(hanging.at("/shifts/first"), "/name/id", "/from", "/to"))
        .containsExactlyInAnyOrder("leaks 10 7", "cut 10 7");
    assertThat(http.post(route + "/dependants", "['crash']").json().at("/shifts/falling").asInt())
        .isEqualTo(3);
  }
}
