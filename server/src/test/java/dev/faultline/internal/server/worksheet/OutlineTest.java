package dev.faultline.internal.server.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Schemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private final Random random = new Random(3);
  private final Editor editor =
      new Editor(Analysis.blank("Test", Schemes.builtIn("simple-3").orElseThrow()));
  private int made;

  @Test
  void afterAnyEditsItHasTheRowsThatAFreshOutlineHas() {
    Outline outline = new Outline(editor.analysis());
    FilteredRows everything = new FilteredRows(List.of(), outline);
    for (int round = 0; round < 400; round++) {
      IntStream.rangeClosed(0, random.nextInt(3)).forEach(each -> editAtRandom());
      outline.catchUpWith(editor.analysis());
      everything.catchUpWith(outline);

      List<Node> expected = rowsOf(editor.analysis());
      assertThat(outline.size()).isEqualTo(expected.size());
      int from = random.nextInt(expected.size() + 1);
      List<Branch> window = outline.rows(from, 7);
      assertThat(window)
          .map(row -> row.node)
          .isEqualTo(expected.subList(from, Math.min(expected.size(), from + 7)));
      for (int at = 0; at < window.size(); at++) {
        assertThat(outline.find(window.get(at).node.id())).isSameAs(window.get(at));
        assertThat(outline.indexOf(window.get(at))).isEqualTo(from + at);
      }
      assertThat(everything.rows(0, everything.size()))
          .doesNotHaveDuplicates()
          .isSubsetOf(outline.rows(0, outline.size()));
    }
    assertThat(outline.size()).isGreaterThan(30);
  }

  private static List<Node> rowsOf(Analysis analysis) {
    List<Node> nodes = new ArrayList<>();
    analysis.walk(nodes::add);
    return nodes.stream().filter(Branch::isRow).toList();
  }

  private void editAtRandom() {
    List<Node> nodes = new ArrayList<>();
    editor.analysis().walk(nodes::add);
    Node node = nodes.get(random.nextInt(nodes.size()));
    Node other = nodes.get(random.nextInt(nodes.size()));
    int choice = node instanceof Analysis ? 0 : random.nextInt(12);
    if (choice < 8 && !(node instanceof Cause)) {
      addUnder(node);
    } else if (choice == 8 && Branch.under(node).size() < 2) {
      editor.apply(editor.removalOf(node.id()));
    } else if (other.kind().childKinds().contains(node.kind())
        && !editor.path(other.id()).contains(node)) {
      editor.apply(editor.moveOf(node.id(), new Place(other.id(), null)));
    } else {
      editor.apply(List.of(Change.Set.of(node, Node.TEXT, "text " + made++)));
    }
  }

  private void addUnder(Node parent) {
    List<Kind> kinds = parent.kind().childKinds();
    Kind kind =
        parent instanceof Item && random.nextInt(4) > 0
            ? Kind.FUNCTION
            : kinds.get(kinds.size() - 1);
    List<? extends Node> siblings = parent.children(kind);
    int at = random.nextInt(siblings.size() + 1);
    Place place = new Place(parent.id(), at == 0 ? null : siblings.get(at - 1).id());
    editor.apply(List.of(new Change.Add(place, kind.node(new NodeId("n" + made++), Fields.NONE))));
  }
}
