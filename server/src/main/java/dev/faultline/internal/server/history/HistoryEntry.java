package dev.faultline.internal.server.history;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.server.http.FieldValue;
import dev.faultline.internal.server.store.Author;
import dev.faultline.internal.server.store.LoggedChange;
import dev.faultline.internal.server.store.Mention;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change. Those of one edit share a version, a time and an author.
 *
 * @param author null where it was made without accounts
 * @param subject the trail down to the node that it is about; empty for the header
 * @param target the trail to what was linked or unlinked, or to the parent that a move has left
 * @param contents the first nodes of what was added or removed, each without its children
 * @param nodes how many were added or removed in all
 */
record HistoryEntry(
    long version,
    int ordinal,
    Instant time,
    @Nullable Author author,
    Operation op,
    List<Mention> subject,
    List<Mention> target,
    @Nullable String field,
    FieldValue from,
    FieldValue to,
    List<Content> contents,
    int nodes) {
  private static final int MOST_CONTENTS = 25;

  @Schema(name = "HistoryOperation")
  enum Operation implements Keyword {
    ADD,
    REMOVE,
    SET,
    MOVE,
    LINK,
    UNLINK
  }

  @Schema(name = "HistoryContent")
  record Content(Kind kind, Node node) {}

  static HistoryEntry of(LoggedChange logged) {
    Change change = logged.change();
    Change.Set<?> set = change instanceof Change.Set<?> each ? each : null;
    List<Node> nodes = nodesOf(change);
    return new HistoryEntry(
        logged.version(),
        logged.ordinal(),
        logged.time(),
        logged.author(),
        operationOf(change),
        logged.subject(),
        logged.target(),
        fieldOf(change),
        FieldValue.of(set == null ? null : set.from()),
        FieldValue.of(set == null ? null : set.to()),
        nodes.stream()
            .limit(MOST_CONTENTS)
            .map(node -> new Content(node.kind(), node.kind().node(node.id(), node.fields())))
            .toList(),
        nodes.size());
  }

  private static Operation operationOf(Change change) {
    if (change instanceof Change.Link link) {
      return link.linked() ? Operation.LINK : Operation.UNLINK;
    } else if (change instanceof Change.Add) {
      return Operation.ADD;
    } else if (change instanceof Change.Remove) {
      return Operation.REMOVE;
    }
    return change instanceof Change.Move ? Operation.MOVE : Operation.SET;
  }

  private static @Nullable String fieldOf(Change change) {
    if (change instanceof Change.Set<?> set) {
      return set.field().key();
    }
    return change instanceof Change.Link link ? link.field().key() : null;
  }

  private static List<Node> nodesOf(Change change) {
    List<Node> nodes = new ArrayList<>();
    if (change instanceof Change.Add add) {
      add.node().walk(nodes::add);
    } else if (change instanceof Change.Remove remove) {
      remove.node().walk(nodes::add);
    }
    return nodes;
  }
}
