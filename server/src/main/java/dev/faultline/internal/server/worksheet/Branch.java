package dev.faultline.internal.server.worksheet;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item, function, mode or cause in the {@link Outline}, with the number of rows that it takes.
 */
final class Branch {
  final @Nullable Branch parent;

  /** The {@link Outline#shape} in which it first stood here. */
  final long born;

  final List<Branch> children;
  Node node;
  int rows;

  Branch(Node node, @Nullable Branch parent, long born) {
    this.node = node;
    this.parent = parent;
    this.born = born;
    children = node instanceof Cause ? List.of() : new ArrayList<>();
  }

  /** What stands under a node in the worksheet, in order: an item's functions precede its parts. */
  static List<? extends Node> under(Node node) {
    return switch (node.kind()) {
      case ANALYSIS -> node.children(Kind.ITEM);
      case ITEM ->
          Stream.<Node>concat(
                  node.children(Kind.FUNCTION).stream(), node.children(Kind.ITEM).stream())
              .toList();
      case FUNCTION -> node.children(Kind.MODE);
      case MODE -> node.children(Kind.CAUSE);
      default -> List.of();
    };
  }

  /** A risk is a row, and so is an item with no function and a function with no mode. */
  static boolean isRow(Node node) {
    return switch (node.kind()) {
      case ITEM -> node.children(Kind.FUNCTION).isEmpty();
      case FUNCTION, MODE, CAUSE -> under(node).isEmpty();
      default -> false;
    };
  }

  void eachRow(Consumer<Branch> visitor) {
    if (isRow(node)) {
      visitor.accept(this);
    }
    children.forEach(child -> child.eachRow(visitor));
  }

  /** From the outermost item down to itself. */
  List<Branch> path() {
    List<Branch> path = new ArrayList<>();
    for (Branch at = this; at.parent != null; at = at.parent) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }

  /** Null for the row of an item or a function. */
  @Nullable Risk risk() {
    Cause cause = node instanceof Cause own ? own : null;
    Branch mode = cause == null ? this : requireNonNull(parent);
    if (!(mode.node instanceof FailureMode failureMode)) {
      return null;
    }
    Branch function = requireNonNull(mode.parent);
    List<Item> items =
        requireNonNull(function.parent).path().stream().map(item -> (Item) item.node).toList();
    return new Risk(items, (Function) function.node, failureMode, cause);
  }
}
