package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The line that each node came from. The index by id is built only if someone asks. */
final class Origins implements Provenance {
  record Origin(NodeId id, Line line, int column) {}

  private final Table table;
  private final Map<Field<?>, String> header;
  private final Map<Field<?>, Integer> extraColumns;
  private final List<Origin> origins = new ArrayList<>();
  private @Nullable Map<NodeId, Origin> byId;

  Origins(Table table, Map<Field<?>, String> header, Map<Field<?>, Integer> extraColumns) {
    this.table = table;
    this.header = header;
    this.extraColumns = extraColumns;
  }

  void addAll(List<Origin> more) {
    origins.addAll(more);
  }

  private synchronized Optional<Origin> of(Node node) {
    if (byId == null) {
      byId = new HashMap<>(origins.size() * 2);
      for (Origin origin : origins) {
        byId.put(origin.id(), origin);
      }
    }
    return Optional.ofNullable(byId.get(node.id()));
  }

  @Override
  public Optional<String> cellOf(Node node, Field<?> field) {
    if (node.kind() == Kind.ANALYSIS) {
      return Optional.ofNullable(header.get(field));
    }
    return of(node).flatMap(origin -> at(origin, columnOf(node.kind(), field, origin)));
  }

  private int columnOf(Kind kind, Field<?> field, Origin origin) {
    if (field.equals(Node.TEXT) && origin.column() >= 0) {
      return origin.column();
    }
    for (Meaning meaning : FieldMeanings.of(kind, field)) {
      if (table.has(meaning)) {
        return table.column(meaning);
      }
    }
    return extraColumns.getOrDefault(field, -1);
  }

  @Override
  public Optional<String> cellOf(Node node, Meaning meaning) {
    return of(node).flatMap(origin -> at(origin, table.column(meaning)));
  }

  private Optional<String> at(Origin origin, int column) {
    return column < 0 ? Optional.empty() : Optional.of(table.address(origin.line(), column));
  }

  @Override
  public Optional<String> rowOf(Node node) {
    return of(node).map(origin -> origin.line().address());
  }

  @Override
  public Set<Meaning> meanings() {
    Set<Meaning> meanings = EnumSet.noneOf(Meaning.class);
    for (int column = 0; column < table.width(); column++) {
      meanings.add(table.meaning(column));
    }
    return meanings;
  }
}
