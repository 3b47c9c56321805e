package dev.faultline.internal.core.net;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A failure mode with where it stands. In a {@link FailureNet} its items and its function come
 * without their children, so that the net keeps no earlier version of a whole tree alive.
 *
 * @param items the item that fails, after the items that it is part of
 */
public record Failure(List<Item> items, Function function, FailureMode mode) {
  /** In worksheet order. */
  public static List<Failure> allIn(Analysis analysis) {
    return TouchedModes.between(analysis.items(), List.of()).before();
  }

  /** From the path that leads from the analysis down to the mode, or to something under it. */
  public static Optional<Failure> on(List<Node> path) {
    List<Item> items = new ArrayList<>();
    for (int at = 0; at < path.size(); at++) {
      if (path.get(at) instanceof Item item) {
        items.add(item);
      } else if (path.get(at) instanceof FailureMode mode) {
        return Optional.of(new Failure(items, (Function) path.get(at - 1), mode));
      }
    }
    return Optional.empty();
  }

  /** Whether its item is a direct part of the other's. */
  public boolean isOneLevelBelow(Failure other) {
    return items.size() > 1 && items.get(items.size() - 2).id().equals(other.item().id());
  }

  public NodeId id() {
    return mode.id();
  }

  public Item item() {
    return items.get(items.size() - 1);
  }

  public List<Risk> risks() {
    return Risk.allOf(items, function, mode);
  }

  public ModeName name() {
    return new ModeName(id(), item().name(), mode.text());
  }
}
