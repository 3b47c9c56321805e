package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thing in an analysis, with everything under it. Any field may be absent. */
public sealed interface Node
    permits Analysis,
        Column,
        LossStatement,
        Item,
        Function,
        FailureMode,
        Effect,
        Cause,
        Control,
        Action,
        Characteristic,
        PlanRow {
  /** The node's own wording. */
  Field<String> TEXT = Field.text("text");

  /** The team's own fields, by name. */
  FieldGroup<String> EXTRA = new FieldGroup<>("extra", ValueType.TEXT, String.class);

  /** Why an audit rule is waived on this node, by rule id. */
  FieldGroup<String> WAIVED = new FieldGroup<>("waived", ValueType.TEXT, String.class);

  NodeId id();

  Kind kind();

  Fields fields();

  /** Its children of one kind, in order. */
  default List<? extends Node> children(Kind kind) {
    return List.of();
  }

  default List<Node> children() {
    List<Node> all = new ArrayList<>();
    for (Kind kind : kind().childKinds()) {
      all.addAll(children(kind));
    }
    return all;
  }

  default <T> @Nullable T get(Field<T> field) {
    return fields().get(field);
  }

  /** The wording; empty where the level is left blank. */
  default String text() {
    return requireNonNullElse(get(TEXT), "");
  }

  /** The ids or tags in a list field; empty where it is absent. */
  default <T> List<T> list(Field<List<T>> field) {
    return requireNonNullElse(get(field), List.of());
  }

  default Node withFields(Fields fields) {
    return kind().assembled(id(), fields, this::children);
  }

  /** A copy in which a stretch of its children of one kind gives way to another child, or none. */
  default Node spliced(Kind kind, int from, int to, @Nullable Node child) {
    kind().checkHolds(kind);
    List<Node> siblings = new ArrayList<>(children(kind));
    siblings.subList(from, to).clear();
    if (child != null) {
      if (child.kind() != kind) {
        throw new IllegalArgumentException(child.kind() + " among " + kind);
      }
      siblings.add(from, child);
    }
    return kind().assembled(id(), fields(), each -> each == kind ? siblings : children(each));
  }

  /** Visits this node and then all under it, in the order in which they are written. */
  default void walk(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Kind kind : kind().childKinds()) {
      for (Node child : children(kind)) {
        child.walk(visitor);
      }
    }
  }
}
