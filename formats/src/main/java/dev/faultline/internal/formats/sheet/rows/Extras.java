package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The team's own columns, and those made for text that does not fit its typed field. */
final class Extras {
  private static final String AS_WRITTEN = " (as written)";

  private final Table table;
  private final int[] own;
  private final Set<String> names = new HashSet<>();
  private final Map<Integer, Field<String>> fields = new HashMap<>();
  private final List<Field<String>> ownFields = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Map<Field<?>, Integer> sources = new HashMap<>();

  Extras(Table table) {
    this.table = table;
    own = table.columns(meaning -> meaning == Meaning.EXTRA);
    for (int column : own) {
      ownFields.add(create(column, nameOf(column), Kind.CAUSE));
    }
  }

  /** Adds the line's values in the team's own columns to a cause. */
  void read(Line line, boolean withCarried, Draft cause) {
    for (int at = 0; at < own.length; at++) {
      cause.append(
          ownFields.get(at), withCarried ? line.cell(own[at]).text() : line.ownText(own[at]));
    }
  }

  /** Keeps a cell's text on a node, under its column's heading. */
  void keep(Draft node, int column, String text) {
    Field<String> field = fields.get(column);
    if (field == null) {
      String name = nameOf(column);
      field = create(column, name.endsWith(AS_WRITTEN) ? name : name + AS_WRITTEN, node.kind);
      fields.put(column, field);
    }
    node.append(field, text);
  }

  private String nameOf(int column) {
    return table.heading(column).isBlank()
        ? "Column " + table.letters(column)
        : table.heading(column);
  }

  private Field<String> create(int source, String wanted, Kind kind) {
    String name = wanted;
    for (int repeat = 2; !names.add(name); repeat++) {
      name = wanted + " (" + repeat + ")";
    }
    Column column =
        new Column(
            NodeId.ROOT.child(Kind.COLUMN, name, 0),
            Fields.of(Node.TEXT, name).with(Column.BELONGS_TO, kind));
    columns.add(column);
    Field<String> field = column.field();
    sources.put(field, source);
    return field;
  }

  List<Column> columns() {
    return columns;
  }

  /** The table column behind each extra field. */
  Map<Field<?>, Integer> sources() {
    return sources;
  }
}
