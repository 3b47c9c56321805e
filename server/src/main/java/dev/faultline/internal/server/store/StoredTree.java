package dev.faultline.internal.server.store;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts an analysis together from its rows, which may come in any order. */
final class StoredTree {
  /** The place of a row: first of its kind under a parent, or after a sibling. */
  private record Slot(Kind kind, boolean first, String neighbour) {}

  private record Row(NodeId id, Fields fields) {}

  private final Map<Slot, Row> rows = new HashMap<>();
  private @Nullable Row root;
  private long version;

  void add(ResultSet result) throws SQLException {
    Kind kind = Kind.valueOf(result.getString(3));
    Row row =
        new Row(
            new NodeId(result.getString(2)),
            NodeJson.readFields(kind, Json.parse(result.getString(6))));
    String parent = result.getString(4);
    String after = result.getString(5);
    if (parent == null) {
      root = row;
      version = result.getLong(1);
    } else if (rows.put(new Slot(kind, after == null, requireNonNullElse(after, parent)), row)
        != null) {
      throw new IllegalStateException("The store is damaged: " + row.id() + " shares its place.");
    }
  }

  Optional<Snapshot> snapshot() {
    if (root == null) {
      return Optional.empty();
    }
    Analysis analysis = (Analysis) node(Kind.ANALYSIS, root);
    if (!rows.isEmpty()) {
      throw new IllegalStateException(
          "The store is damaged: " + rows.size() + " nodes have lost their place.");
    }
    return Optional.of(new Snapshot(version, analysis));
  }

  private Node node(Kind kind, Row row) {
    List<Node> children = new ArrayList<>();
    for (Kind childKind : kind.childKinds()) {
      Row child = rows.remove(new Slot(childKind, true, row.id().value()));
      while (child != null) {
        children.add(node(childKind, child));
        child = rows.remove(new Slot(childKind, false, child.id().value()));
      }
    }
    return kind.node(row.id(), row.fields(), children);
  }
}
