package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.server.store.AnalysisView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one step takes a node. Past its first or last sibling, it goes to the neighbouring parent.
 */
final class Moves {
  private final AnalysisView view;
  private final Node node;
  private final Place place;
  private final Node parent;

  Moves(AnalysisView view, Node node) {
    this.view = view;
    this.node = node;
    place = view.placeOf(node.id());
    parent = view.node(place.parent());
  }

  List<Change> up() {
    Node above = neighbour(-1);
    if (above != null) {
      return to(view.placeOf(above.id()));
    }
    return to(lastIn(otherParent(-1, "first")));
  }

  List<Change> down() {
    Node below = neighbour(1);
    if (below != null) {
      return to(new Place(parent.id(), below.id()));
    }
    return to(new Place(otherParent(1, "last").id(), null));
  }

  List<Change> in() {
    Node above = node instanceof Item ? neighbour(-1) : null;
    if (above == null) {
      throw new BadInputException(
          "Only an item can move in, to become a part of the item above it.");
    }
    return to(lastIn(above));
  }

  List<Change> out() {
    if (!(node instanceof Item && parent instanceof Item)) {
      throw new BadInputException("Only an item that is part of another can move out.");
    }
    return to(new Place(view.placeOf(parent.id()).parent(), parent.id()));
  }

  private List<Change> to(Place to) {
    return List.of(new Change.Move(node.id(), place, to));
  }

  private Place lastIn(Node holder) {
    List<? extends Node> children = holder.children(node.kind());
    return new Place(
        holder.id(), children.isEmpty() ? null : children.get(children.size() - 1).id());
  }

  /** Controls stand in two columns, and a step is within one. */
  private @Nullable Node neighbour(int step) {
    List<? extends Node> siblings =
        parent.children(node.kind()).stream()
            .filter(each -> prevents(each) == prevents(node))
            .toList();
    return beside(siblings, node, step);
  }

  private static boolean prevents(Node node) {
    return node instanceof Control control && !control.serves(Purpose.DETECTION);
  }

  private Node otherParent(int step, String end) {
    List<Node> holders = new ArrayList<>();
    if (!(node instanceof Item || parent instanceof Analysis)) {
      collect(view.analysis(), holders);
    }
    Node other = beside(holders, parent, step);
    if (other == null) {
      throw new BadInputException("This " + node.kind().words() + " is the " + end + " already.");
    }
    return other;
  }

  private void collect(Node top, List<Node> holders) {
    if (top.kind() == parent.kind()) {
      holders.add(top);
    }
    if (top.kind() != parent.kind() || top instanceof Item) {
      Branch.under(top).forEach(child -> collect(child, holders));
    }
  }

  private static @Nullable Node beside(List<? extends Node> nodes, Node one, int step) {
    int at = nodes.stream().map(Node::id).toList().indexOf(one.id()) + step;
    return at >= 0 && at < nodes.size() ? nodes.get(at) : null;
  }
}
