package dev.faultline.internal.server.comments;

import static dev.faultline.internal.server.Outline.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.Origin;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CommentRoutesTest extends ServerTest {
  private final String id = pump();
  private final String comments = "/api/v1/analyses/" + id + "/comments";

  private Answer begin(String node, String text) {
    return http.post(
        comments, "{'node': '%s', 'text': '%s', 'name': 'Asker'}".formatted(node, text));
  }

  private List<String> threads(String query, String... pointers) {
    return lines(http.get(comments + query).json().get("threads"), pointers);
  }

  private String marks() {
    return http.get(comments + "/marks").json().get("open").toString();
  }

  @Test
  void aThreadIsAnsweredResolvedAndOpenedAgainByAReplyAndNoneOfItIsAnEdit() {
    begin("seal", "Why 6?\\n<b>Source</b>\\u0000").json();
    begin("leaks", "Inside or outside?").json();
    JsonNode thread =
        http.post(comments + "/1/replies", "{'text': 'Field returns', 'name': 'Helper'}").json();
    assertThat(lines(thread.get("comments"), "/name", "/time", "/text"))
        .containsExactly(
            "Asker " + NOW + " Why 6?\n<b>Source</b>", "Helper " + NOW + " Field returns");
    assertThat(threads("?node=seal,pump", "/number")).containsExactly("1");

    http.post(comments + "/1/resolve", "{'name': 'Asker'}").json();
    assertThat(threads("?resolved=true", "/number", "/resolution/name")).containsExactly("1 Asker");
    assertThat(marks()).isEqualTo("{\"leaks\":1}");
    http.post(comments + "/1/replies", "{'text': 'One more thing', 'name': 'Helper'}").json();
    assertThat(threads("?resolved=false", "/number")).containsExactly("2", "1");
    http.post(comments + "/2/resolve", "{'name': 'Asker'}").json();
    http.post(comments + "/2/reopen").json();
    assertThat(marks()).isEqualTo("{\"leaks\":1,\"seal\":1}");
    assertThat(analyses.snapshot(id).version()).isZero();
  }

  @Test
  void aThreadOutlivesItsRowAndIsBackOnItAfterAnUndo() {
    begin("seal", "Why 6?").json();
    Edit removal = analyses.edit(id, Origin.fresh(), draft -> draft.remove(new NodeId("leaks")));
    assertThat(threads("", "/rowRemoved", "/subject/2", "/subject/3", "/comments/0/text"))
        .containsExactly("true Leaks Seal worn Why 6?");
    http.post(comments + "/1/replies", "{'text': 'Gone now', 'name': 'Helper'}").json();

    analyses.apply(id, removal.inverse());
    edit(
            id,
            "[{'op': 'set', 'id': 'seal', 'field': 'text', 'from': 'Seal worn', 'to': 'Seal cut'}]")
        .json();
    assertThat(threads("", "/rowRemoved", "/subject/3")).containsExactly("false Seal cut");
  }

  @Test
  void whatCannotBeACommentIsRefusedAndLeavesNothing() {
    assertThat(begin("seal", " ").detail(400)).contains("needs some text");
    assertThat(begin("seal", "x".repeat(10_001)).detail(400)).contains("10,000");
    assertThat(begin("rig", "Which rig?").detail(400)).contains("not on a control");
    assertThat(begin("nothing", "Hm").detail(404)).contains("removed");
    assertThat(http.post(comments, "{'node': 'seal', 'text': 'Hm'}").detail(400))
        .contains("your name");
    http.post(comments + "/1/replies", "{'text': 'Hm', 'name': 'Helper'}").problem(404);
    http.post(comments + "/1/resolve", "{'name': 'Helper'}").problem(404);
    assertThat(marks()).isEqualTo("{}");
  }
}
