package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.EditLog;
import dev.faultline.internal.server.store.LoggedChange;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The end of the log, in which to look up whose change stands in the way of an edit. */
record LatestChanges(List<LoggedChange> latestFirst) {
  private static final int MOST = 500;

  static LatestChanges upTo(long version, String analysisId, EditLog log) {
    return new LatestChanges(log.before(analysisId, version + 1, 0, MOST));
  }

  StaleEditException naming(StaleEditException stale, EditRequest request) {
    return new StaleEditException(
        stale.version(),
        stale.conflicts().stream()
            .map(conflict -> named(conflict, request.changes().get(conflict.index())))
            .toList());
  }

  private Conflict named(Conflict conflict, RequestedChange asked) {
    Change change = asked instanceof RequestedChange.Exact exact ? exact.change() : null;
    return latestFirst.stream()
        .filter(logged -> standsInTheWay(logged, conflict, change))
        .findFirst()
        .map(LoggedChange::author)
        .map(conflict::madeBy)
        .orElse(conflict);
  }

  private static boolean standsInTheWay(
      LoggedChange logged, Conflict conflict, @Nullable Change asked) {
    return switch (conflict.reason()) {
      case VALUE ->
          asked instanceof Change.Set<?> mine
              && logged.change() instanceof Change.Set<?> theirs
              && theirs.id().equals(mine.id())
              && theirs.field().equals(mine.field());
      case GONE ->
          asked != null
              && logged.change() instanceof Change.Remove removal
              && holds(removal.node(), asked.id());
      case ALTERED, STRUCTURE -> false;
    };
  }

  private static boolean holds(Node top, NodeId id) {
    Set<NodeId> ids = new HashSet<>();
    top.walk(node -> ids.add(node.id()));
    return ids.contains(id);
  }
}
