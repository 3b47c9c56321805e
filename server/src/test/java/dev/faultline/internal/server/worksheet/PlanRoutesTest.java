package dev.faultline.internal.server.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanRoutesTest extends ServerTest {
  private final String id =
      analysisWith(
          "simple-3",
          """
          [{'id': 'one', 'functions': [{'id': 'f', 'modes': [
             {'id': 'm', 'effects': [{'id': 'e1'}, {'id': 'e2'}],
              'causes': [{'id': 'a', 'leadsTo': ['e2'], 'source': 'S!4', 'extra': {'Supplier': 'Acme'}}, {'id': 'b'}]}]}]},
           {'id': 'two', 'functions': [{'id': 'g', 'modes': [{'id': 'n'}]}]}]
          """);

  private Answer plan(String request) {
    return http.post("/api/internal/analyses/" + id + "/worksheet/plans", request);
  }

  private void carryOut(String op, String node) {
    edit(
            id,
            plan("{'op': '" + op + "', 'node': '" + node + "', 'name': 'Maker'}").json().toString())
        .json();
  }

  private Node node(String node) {
    return analyses.read(id, view -> view.node(new NodeId(node)));
  }

  private List<String> under(String parent, Kind kind) {
    return node(parent).children(kind).stream().map(child -> child.id().value()).toList();
  }

  @Test
  void aDuplicateLeadsToItsOwnEffectsAndClaimsNoRowOfTheSheet() {
    carryOut("duplicate", "m");

    FailureMode copy = (FailureMode) node(under("f", Kind.MODE).get(1));
    assertThat(copy.causes().get(0).list(Cause.LEADS_TO))
        .containsExactly(copy.effects().get(1).id());
    assertThat(copy.causes().get(0).get(Cause.SOURCE)).isNull();
  }

  @Test
  void aStepPastTheLastSiblingGoesToTheNextParent() {
    carryOut("up", "b");
    assertThat(under("m", Kind.CAUSE)).containsExactly("b", "a");
    carryOut("down", "b");
    carryOut("down", "b");
    assertThat(under("n", Kind.CAUSE)).containsExactly("b");
    assertThat(plan("{'op': 'down', 'node': 'b'}").detail(400))
        .isEqualTo("This cause is the last already.");
    carryOut("up", "b");
    assertThat(under("m", Kind.CAUSE)).containsExactly("a", "b");
  }

  @Test
  void anItemMovesInAndOut() {
    carryOut("in", "two");
    assertThat(under("one", Kind.ITEM)).containsExactly("two");
    carryOut("out", "two");
    assertThat(under("analysis", Kind.ITEM)).containsExactly("one", "two");
    assertThat(plan("{'op': 'in', 'node': 'b'}").detail(400)).startsWith("Only an item");
  }

  @Test
  void aColumnTakesItsValuesToItsNewNameAndAway() {
    edit(
            id,
            "[{'op': 'add', 'kind': 'column', 'place': {'parent': 'analysis', 'after': null}, 'node': {'id': 'col', 'text': 'Supplier'}}]")
        .json();

    carryOut("rename-column", "col");
    assertThat(node("a").fields().get(Node.EXTRA)).isEqualTo(Map.of("Maker", "Acme"));
    assertThat(plan("{'op': 'rename-column', 'node': 'col', 'name': 'Maker'}").detail(400))
        .contains("already");
    carryOut("remove-column", "col");
    assertThat(node("a").fields().get(Node.EXTRA)).isEmpty();
    assertThat(under("analysis", Kind.COLUMN)).isEmpty();
  }
}
