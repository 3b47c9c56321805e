package dev.faultline.internal.formats.xlsx.back;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives new nodes ids that follow from their wording, so that two readings of one file agree. */
final class NewIds {
  private final Set<NodeId> taken = new HashSet<>();
  private final Map<NodeId, Integer> repeats = new HashMap<>();

  NewIds(Analysis base) {
    base.walk(node -> taken.add(node.id()));
  }

  NodeId under(NodeId parent, Kind kind, String wording) {
    NodeId first = parent.child(kind, wording, 0);
    NodeId id = first;
    while (!taken.add(id)) {
      id = parent.child(kind, wording, repeats.merge(first, 1, Integer::sum));
    }
    return id;
  }
}
