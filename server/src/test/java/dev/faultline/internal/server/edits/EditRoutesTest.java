package dev.faultline.internal.server.edits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.Snapshot;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class EditRoutesTest extends ServerTest {
  private static final String RATE_SEAL_3 =
      "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]";

  private final String id = pump();
  private final String route = "/api/v1/analyses/" + id;

  @Test
  void anEditAnswersWithItsVersionAndAnInverseThatTakesItBack() {
    Analysis before = analyses.snapshot(id).analysis();
    JsonNode saved = edit(id, RATE_SEAL_3).json();

    assertThat(saved.get("version").asInt()).isEqualTo(1);
    assertThat(http.get(route + "/nodes/seal").json().at("/node/occurrence").asInt()).isEqualTo(3);
    edit(id, saved.get("inverse").toString()).json();
    assertThat(analyses.snapshot(id)).isEqualTo(new Snapshot(2, before));
  }

  @Test
  void aRetryGetsTheFirstAnswerAndIsNotAppliedAgain() {
    String request = "{'editId': 'once', 'changes': " + RATE_SEAL_3 + "}";
    JsonNode first = http.post(route + "/edits", request).json();
    edit(id, first.get("inverse").toString()).json();

    assertThat(http.post(route + "/edits", request).json()).isEqualTo(first);
    assertThat(http.get(route + "/nodes/seal").json().at("/node/occurrence").asInt()).isEqualTo(6);
    assertThat(analyses.snapshot(id).version()).isEqualTo(2);
  }

  @Test
  void everyStaleValueIsReportedWithTheCurrentOneAndNothingIsSaved() {
    edit(id, RATE_SEAL_3).json();
    Snapshot before = analyses.snapshot(id);
    JsonNode problem =
        edit(
                id,
                """
                [{'op': 'set', 'id': 'seal', 'field': 'text', 'from': 'Seal worn', 'to': 'Seal torn'},
                 {'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 7},
                 {'op': 'set', 'id': 'nothing', 'field': 'text', 'from': null, 'to': 'A'},
                 {'op': 'set', 'id': 'hot', 'field': 'severity', 'from': 5, 'to': 9}]
                """)
            .problem(409);

    assertThat(problem.get("conflicts"))
        .map(
            each ->
                each.get("index") + " " + each.get("reason").asString() + " " + each.get("current"))
        .containsExactly("1 value 3", "2 gone null", "3 value 8");
    assertThat(problem.at("/conflicts/0/subject/3/text").asString()).isEqualTo("Seal worn");
    assertThat(analyses.snapshot(id)).isEqualTo(before);
  }

  @Test
  void removingByIdTakesTheLinksToItAlongAndCanBeReverted() {
    edit(id, "[{'op': 'link', 'id': 'seal', 'field': 'leadsTo', 'target': 'hot'}]").json();
    Analysis before = analyses.snapshot(id).analysis();

    assertThat(remove("hot", 1, "me").json().get("changes"))
        .map(change -> change.get("op").asString())
        .containsExactly("unlink", "remove");
    edit(id, "[{'op': 'revert', 'version': 2}]").json();
    assertThat(analyses.snapshot(id).analysis()).isEqualTo(before);
  }

  @Test
  void removingWhatAnotherClientHasAlteredSinceIsAConflict() {
    http.post(
            route + "/edits", "{'editId': 'a', 'clientId': 'her', 'changes': " + RATE_SEAL_3 + "}")
        .json();

    assertThat(remove("leaks", 0, "me").problem(409).at("/conflicts/0/reason").asString())
        .isEqualTo("altered");
    assertThat(remove("crack", 0, "me").status()).isEqualTo(200);
    assertThat(remove("seal", 0, "her").status()).isEqualTo(200);
    assertThat(remove("seal", 3, "me").problem(409).at("/conflicts/0/reason").asString())
        .isEqualTo("gone");
  }

  @Test
  void aNodeAddedEarlierInTheEditCanTakeOneThatIsMovedById() {
    edit(
            id,
            """
            [{'op': 'add', 'kind': 'mode', 'place': {'parent': 'move', 'after': null}, 'node': {'id': 'stalls'}},
             {'op': 'move', 'id': 'crack', 'to': {'parent': 'stalls', 'after': null}}]
            """)
        .json();

    assertThat(http.get(route + "/nodes/crack").json().at("/place/parent").asString())
        .isEqualTo("stalls");
  }

  @Test
  void textComesBackAsItWasSentWhateverIsInIt() {
    String text = "\"<b>水泵 🔧 '); \\u0000 \\ud83d\\r\\n\"";
    String request =
        "{\"editId\": \"a\", \"changes\": [{\"op\": \"set\", \"id\": \"seal\", \"field\": \"remarks\", \"to\": %s}]}";
    http.send("POST", route + "/edits", "application/json", request.formatted(text).getBytes(UTF_8))
        .json();

    assertThat(http.get(route + "/history").json().at("/entries/0/to"))
        .isEqualTo(Client.tree(text));
    assertThat(http.get(route + "/download").json().findValue("remarks"))
        .isEqualTo(Client.tree(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'changes': [{'op': 'revert', 'version': 1}]}                    | "editId" is missing
          {'editId': 'a'}                                                  | "changes" is missing
          {'editId': 'a b', 'changes': [{'op': 'revert', 'version': 1}]}   | letters, digits
          {'editId': 'a', 'changes': []}                                   | at least one change
          {'editId': 'a', 'changes': [null]}                               | none may be null
          {'editId': 'a', 'changes': [7]}                                  | "changes.0"
          {'editId': 'a', 'changes': [{'op': 'paint'}]}                    | "paint" is not one of
          {'editId': 'a', 'changes': [{'op': 'revert', 'version': 9}]}     | No edit has made version 9
          {'editId': 'a', 'changes': [{'op': 'remove', 'id': 'seal'}]}     | "seenVersion"
          {'editId': 'a', 'seenVersion': 0, 'changes': [{'op': 'remove', 'id': 'analysis'}]} | cannot be moved or removed
          {'editId': 'a', 'changes': [{'op': 'set', 'id': 'leaks', 'field': 'alpha', 'to': 2}]} | from 0 to 1
          {'editId': 'a', 'changes': [{'op': 'set', 'id': 'pump', 'field': 'alpha', 'to': 1}]} | not a field of an item
          """)
  void aFaultyEditIsRefusedWithItsCause(String request, String message) {
    assertThat(http.post(route + "/edits", request).detail(400)).contains(message);
    assertThat(analyses.snapshot(id).version()).isZero();
  }

  private Answer remove(String node, int seenVersion, String client) {
    return http.post(
        route + "/edits",
        "{'editId': '%s', 'clientId': '%s', 'seenVersion': %d, 'changes': [{'op': 'remove', 'id': '%s'}]}"
            .formatted(UUID.randomUUID(), client, seenVersion, node));
  }
}
