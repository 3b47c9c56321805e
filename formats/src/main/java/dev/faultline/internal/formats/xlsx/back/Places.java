package dev.faultline.internal.formats.xlsx.back;

import static java.util.stream.Collectors.toSet;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.back.FoundColumns.Found;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where on a returned worksheet each node stands. */
final class Places implements Provenance {
  private final String sheet;
  private final List<Found> columns;
  private final Map<NodeId, Integer> rows = new HashMap<>();

  Places(FoundColumns columns, Map<NodeId, Part> parts) {
    sheet = columns.grid().name();
    this.columns = columns.all();
    parts.forEach((id, part) -> rows.put(id, part.row()));
  }

  /** The field that keeps what a sheet states under a figure's heading; null if none does. */
  static @Nullable Field<String> statedField(Meaning meaning) {
    return switch (meaning) {
      case RPN, NEW_RPN -> Cause.STATED_RPN;
      case PRIORITY, NEW_PRIORITY -> Cause.STATED_PRIORITY;
      default -> null;
    };
  }

  @Override
  public Optional<String> cellOf(Node node, Field<?> field) {
    return cellOf(
        node,
        column ->
            column.kind() == node.kind()
                && column.shows(node)
                && (field.equals(column.field()) || field.equals(statedField(column.meaning()))));
  }

  @Override
  public Optional<String> cellOf(Node node, Meaning meaning) {
    return cellOf(node, column -> column.meaning() == meaning);
  }

  private Optional<String> cellOf(Node node, Predicate<FormColumn> wanted) {
    Integer row = rows.get(node.id());
    return row == null
        ? Optional.empty()
        : columns.stream()
            .filter(found -> wanted.test(found.column()))
            .findFirst()
            .map(found -> sheet + "!" + A1.of(row, found.index()));
  }

  @Override
  public Optional<String> rowOf(Node node) {
    return Optional.ofNullable(rows.get(node.id())).map(row -> sheet + "!" + (row + 1));
  }

  @Override
  public Set<Meaning> meanings() {
    return columns.stream().map(Found::meaning).collect(toSet());
  }
}
