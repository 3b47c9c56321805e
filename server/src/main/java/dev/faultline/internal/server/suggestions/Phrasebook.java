package dev.faultline.internal.server.suggestions;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.AnalysisView;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The wordings of one analysis, with how often each is used. */
final class Phrasebook {
  /** Longer text is a paragraph, which nobody wants again word for word. */
  private static final int LONGEST = 300;

  private final Map<WordingKind, Map<String, Integer>> uses = new EnumMap<>(WordingKind.class);
  private long version;

  long version() {
    return version;
  }

  Map<String, Integer> usesOf(WordingKind kind) {
    return uses.getOrDefault(kind, Map.of());
  }

  void add(Node node, long asOf) {
    version = asOf;
    count(node, node.text(), 1);
  }

  void catchUpWith(AnalysisView view) {
    List<Change> changes =
        view.editsSince(version).stream().flatMap(edit -> edit.changes().stream()).toList();
    Map<NodeId, Node> gone = new HashMap<>();
    for (Change change : changes) {
      if (change instanceof Change.Remove remove) {
        remove.node().walk(node -> gone.put(node.id(), node));
      }
    }
    for (Change change : changes) {
      Node subject = gone.getOrDefault(change.id(), view.find(change.id()));
      if (change instanceof Change.Add add) {
        add.node().walk(node -> count(node, node.text(), 1));
      } else if (change instanceof Change.Remove remove) {
        remove.node().walk(node -> count(node, node.text(), -1));
      } else if (change instanceof Change.Set<?> set
          && set.field().equals(Node.TEXT)
          && subject != null) {
        count(subject, Objects.toString(set.from(), ""), -1);
        count(subject, Objects.toString(set.to(), ""), 1);
      }
    }
    version = view.version();
  }

  private void count(Node node, String text, int more) {
    for (WordingKind kind : WordingKind.values()) {
      if (kind.takes(node) && !text.isBlank() && text.length() <= LONGEST) {
        uses.computeIfAbsent(kind, key -> new HashMap<>())
            .compute(
                text.strip(),
                (key, old) ->
                    requireNonNullElse(old, 0) + more > 0
                        ? requireNonNullElse(old, 0) + more
                        : null);
      }
    }
  }
}
