package dev.faultline.internal.formats.sheet.rows;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.sheet.layout.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node while its rows are still being read. Ids are given last, from the finished wording. */
final class Draft {
  private static final int SEARCHED_IN_ORDER = 8;

  /** A longer text grows in place, so that adding a line does not copy all the others. */
  private static final int COPIED_UP_TO = 2000;

  final Kind kind;
  final Line line;

  /** The column of its wording; -1 where its kind says which. */
  final int column;

  Fields fields;
  List<Draft> children = List.of();

  /** For a cause, the effects that it is rated against; empty for all of its mode's. */
  List<Draft> leadsTo = List.of();

  @Nullable NodeId id;
  private @Nullable Map<Field<String>, StringBuilder> lengthy;
  private @Nullable String key;
  private @Nullable Map<String, Draft> byKey;

  Draft(Kind kind, Line line, int column, String text) {
    this.kind = kind;
    this.line = line;
    this.column = column;
    fields = Fields.of(Node.TEXT, text);
  }

  String text() {
    return requireNonNullElse(fields.get(Node.TEXT), "");
  }

  <T> void set(Field<T> field, @Nullable T value) {
    if (value != null) {
      fields = fields.with(field, value);
    }
  }

  /** Adds a line to a text field, unless that is what it ends with already. */
  void append(Field<String> field, String text) {
    String before = text.isEmpty() ? null : fields.get(field);
    if (before != null && before.length() > COPIED_UP_TO) {
      lengthy = lengthy == null ? new HashMap<>() : lengthy;
      lengthy.computeIfAbsent(field, any -> new StringBuilder(before)).append('\n').append(text);
    } else if (!text.isEmpty()
        && (before == null || !(before.equals(text) || before.endsWith("\n" + text)))) {
      set(field, before == null ? text : before + "\n" + text);
    }
  }

  /** Moves the long texts into the fields. */
  void finish() {
    if (lengthy != null) {
      lengthy.forEach((field, text) -> set(field, text.toString()));
    }
  }

  boolean startsWith(Kind childKind) {
    return !children.isEmpty() && children.get(0).kind == childKind;
  }

  Draft add(Draft child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(2);
    }
    children.add(child);
    return child;
  }

  /** Adds a child that {@link #find} gives back for the same kind and key. */
  Draft add(String childKey, Draft child) {
    child.key = childKey;
    if (byKey != null) {
      byKey.put(child.kind.name() + childKey, child);
    }
    return add(child);
  }

  /** The latest child with this kind and key. */
  @Nullable Draft find(Kind childKind, String childKey) {
    if (children.size() <= SEARCHED_IN_ORDER) {
      for (int at = children.size() - 1; at >= 0; at--) {
        Draft child = children.get(at);
        if (child.kind == childKind && childKey.equals(child.key)) {
          return child;
        }
      }
      return null;
    }
    if (byKey == null) {
      byKey = new HashMap<>();
      for (Draft child : children) {
        if (child.key != null) {
          byKey.put(child.kind.name() + child.key, child);
        }
      }
    }
    return byKey.get(childKind.name() + childKey);
  }
}
