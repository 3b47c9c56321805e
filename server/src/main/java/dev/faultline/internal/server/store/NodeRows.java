package dev.faultline.internal.server.store;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.NodeJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The nodes of analyses, one a row. */
@Component
final class NodeRows {
  private record Row(Node node, @Nullable Place place) {}

  private static final int BATCH = 2_000;
  private static final String UPSERT =
      """
      INSERT INTO node (analysis_id, id, kind, parent_id, after_id, fields, pending_due)
      VALUES (?, ?, ?, ?, ?, ?, ?)
      ON CONFLICT (analysis_id, id) DO UPDATE
      SET kind = excluded.kind, parent_id = excluded.parent_id, after_id = excluded.after_id,
          fields = excluded.fields, pending_due = excluded.pending_due
      """;

  private final JdbcTemplate sql;

  NodeRows(JdbcTemplate sql) {
    this.sql = sql;
  }

  /** In one statement, so that the version belongs to the nodes whatever is saved meanwhile. */
  Snapshot load(String analysisId) {
    StoredTree tree = new StoredTree();
    sql.query(
        """
        SELECT a.version, n.id, n.kind, n.parent_id, n.after_id, n.fields
        FROM analysis a JOIN node n ON n.analysis_id = a.id
        WHERE a.id = ?
        """,
        (RowCallbackHandler) tree::add,
        analysisId);
    return tree.snapshot().orElseThrow(() -> NotFoundException.analysis(analysisId));
  }

  void insert(String analysisId, Analysis analysis) {
    List<Row> rows = new ArrayList<>(List.of(new Row(analysis, null)));
    addDescendants(analysis, rows);
    // In the order of the primary key, whose index then grows at one end.
    rows.sort(Comparator.comparing(row -> row.node().id()));
    write(analysisId, rows);
  }

  /** Brings the rows that the changes have touched into line with the view. */
  void update(String analysisId, AnalysisView view, List<Change> changes) {
    TouchedNodes touched = new TouchedNodes(view, changes);
    sql.batchUpdate(
        "DELETE FROM node WHERE analysis_id = ? AND id = ?",
        touched.gone(),
        BATCH,
        (statement, id) -> {
          statement.setString(1, analysisId);
          statement.setString(2, id.value());
        });
    List<Row> rows = new ArrayList<>();
    touched.placed().forEach((id, place) -> rows.add(new Row(view.node(id), place)));
    write(analysisId, rows);
    sql.batchUpdate(
        "UPDATE node SET fields = ?, pending_due = ? WHERE analysis_id = ? AND id = ?",
        touched.reworded(),
        BATCH,
        (statement, node) -> {
          statement.setString(1, fields(node));
          statement.setString(2, pendingDue(node));
          statement.setString(3, analysisId);
          statement.setString(4, node.id().value());
        });
  }

  private static void addDescendants(Node top, List<Row> rows) {
    TouchedNodes.eachDescendant(top, (node, place) -> rows.add(new Row(node, place)));
  }

  private void write(String analysisId, List<Row> rows) {
    sql.batchUpdate(
        UPSERT,
        rows,
        BATCH,
        (statement, row) -> {
          Place place = row.place();
          NodeId after = place == null ? null : place.after();
          statement.setString(1, analysisId);
          statement.setString(2, row.node().id().value());
          statement.setString(3, row.node().kind().name());
          statement.setString(4, place == null ? null : place.parent().value());
          statement.setString(5, after == null ? null : after.value());
          statement.setString(6, fields(row.node()));
          statement.setString(7, pendingDue(row.node()));
        });
  }

  private static String fields(Node node) {
    return StoredText.json(NodeJson.plainFields(node));
  }

  private static @Nullable String pendingDue(Node node) {
    boolean pending = node instanceof Action action && action.status().isPending();
    return pending ? Objects.toString(node.get(Action.DUE), null) : null;
  }
}
