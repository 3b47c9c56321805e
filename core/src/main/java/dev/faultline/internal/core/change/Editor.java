package dev.faultline.internal.core.change;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Wordings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies changes to an analysis, all of a list or none. Not thread-safe, but each {@link
 * #analysis()} that it hands out is an immutable snapshot.
 */
public final class Editor {
  private final Tree tree;
  private final Links links;

  /** Refuses an analysis in which an id stands twice, or a link dangles or closes a loop. */
  public Editor(Analysis analysis) {
    tree = new Tree(analysis);
    links = new Links(tree);
  }

  public Analysis analysis() {
    return tree.analysis();
  }

  public @Nullable Node find(NodeId id) {
    return tree.find(id);
  }

  /** From the analysis down to the node itself. */
  public List<Node> path(NodeId id) {
    return tree.path(id);
  }

  public Place placeOf(NodeId id) {
    return tree.placeOf(id);
  }

  /**
   * Applies the changes in order.
   *
   * @return the changes with the places where nodes really stood and went: keep these for undo
   * @throws ConflictException if a change was based on something that has since been altered
   */
  public List<Change> apply(List<? extends Change> changes) {
    List<Change> applied = new ArrayList<>(changes.size());
    try {
      for (Change change : changes) {
        applied.add(perform(change));
      }
      links.check();
      return applied;
    } catch (RuntimeException refusal) {
      Change.inverseOf(applied).forEach(this::perform);
      throw refusal;
    }
  }

  /** The changes that remove a node, starting with the links to it from elsewhere. */
  public List<Change> removalOf(NodeId id) {
    Node node = tree.node(id);
    Set<NodeId> going = new LinkedHashSet<>();
    node.walk(each -> going.add(each.id()));
    List<Change> changes = new ArrayList<>();
    for (NodeId target : going) {
      links.to(target).stream()
          .filter(link -> !going.contains(link.id()))
          .forEach(link -> changes.add(link.inverse()));
    }
    changes.add(new Change.Remove(placeOf(id), node));
    return changes;
  }

  /** The links that other nodes have to this one. */
  public List<Change.Link> linksTo(NodeId id) {
    return links.to(id);
  }

  /**
   * The changes that keep effects and causes in step with the modes that they link to, where these
   * applied changes have reworded such a mode. One with a wording of its own keeps that.
   */
  public List<Change> rewordingsAfter(List<Change> applied) {
    Map<NodeId, Change> rewordings = new LinkedHashMap<>();
    for (Change change : applied) {
      if (change instanceof Change.Set<?> set
          && set.field().equals(Node.TEXT)
          && tree.find(set.id()) instanceof FailureMode mode
          && !mode.text().isBlank()) {
        String former = Wordings.key(Objects.toString(set.from(), ""));
        for (Change.Link link : links.to(mode.id())) {
          Node end = tree.node(link.id());
          if (Wordings.key(end.text()).equals(former) && !end.text().equals(mode.text())) {
            rewordings.put(end.id(), Change.Set.of(end, Node.TEXT, mode.text()));
          }
        }
      }
    }
    // What the changes word themselves stays so, or taking an edit back would not restore it.
    applied.stream()
        .filter(change -> change instanceof Change.Set<?> set && set.field().equals(Node.TEXT))
        .forEach(change -> rewordings.remove(change.id()));
    return List.copyOf(rewordings.values());
  }

  /** The changes that move a node. A cause or effect that leaves its mode is first unpaired. */
  public List<Change> moveOf(NodeId id, Place to) {
    Node node = tree.node(id);
    Place from = placeOf(id);
    List<Change> changes = new ArrayList<>();
    if (!from.parent().equals(to.parent())) {
      Stream.concat(Change.Link.allFrom(node).stream(), links.to(id).stream())
          .filter(link -> link.field().equals(Cause.LEADS_TO) || link.target().equals(to.parent()))
          .forEach(link -> changes.add(link.inverse()));
    }
    changes.add(new Change.Move(id, from, to));
    return changes;
  }

  private Change perform(Change change) {
    if (change instanceof Change.Add add) {
      existing(add, add.place().parent());
      insert(add.place(), add.node());
      return new Change.Add(placeOf(add.id()), add.node());
    }
    Node node = existing(change, change.id());
    if (change instanceof Change.Set<?> set) {
      return set(set, node);
    }
    if (change instanceof Change.Link link) {
      return link(link, node);
    }
    if (change instanceof Change.Move move) {
      return move(move, node);
    }
    return remove((Change.Remove) change, node);
  }

  private <T> Change set(Change.Set<T> set, Node node) {
    node.kind().field(set.field().key());
    if (!Objects.equals(node.get(set.field()), set.from())) {
      throw new ConflictException(
          set,
          "The "
              + set.field().words()
              + " of this "
              + node.kind().words()
              + " was changed meanwhile.");
    }
    tree.replace(node.withFields(node.fields().with(set.field(), set.to())));
    return set;
  }

  private Change link(Change.Link link, Node node) {
    node.kind().field(link.field().key());
    List<NodeId> targets = new ArrayList<>(node.list(link.field()));
    if (targets.contains(link.target()) == link.linked()) {
      throw new ConflictException(
          link, "This link was " + (link.linked() ? "made" : "taken away") + " meanwhile.");
    }
    if (link.linked()) {
      targets.add(link.target());
      links.made(link);
    } else {
      targets.remove(link.target());
      links.dropped((Change.Link) link.inverse());
    }
    tree.replace(node.withFields(node.fields().with(link.field(), targets)));
    return link;
  }

  private Change move(Change.Move move, Node node) {
    Place from = placeOf(node.id());
    if (!from.parent().equals(move.from().parent())) {
      throw new ConflictException(move, "This " + node.kind().words() + " was moved meanwhile.");
    }
    Node parent = existing(move, move.to().parent());
    parent.kind().checkHolds(node.kind());
    List<Node> path = path(parent.id());
    if (node.id().equals(move.to().after())
        || path.stream().anyMatch(above -> above.id().equals(node.id()))) {
      throw new BadInputException("Nothing can be moved into itself or after itself.");
    }
    Tree.checkDepth(node, path.size());
    take(node);
    insert(move.to(), node);
    return new Change.Move(node.id(), from, placeOf(node.id()));
  }

  private Change remove(Change.Remove remove, Node node) {
    Place place = placeOf(node.id());
    if (!node.equals(remove.node())) {
      throw new ConflictException(
          remove, "This " + node.kind().words() + " was changed meanwhile, so it was not removed.");
    }
    take(node);
    return new Change.Remove(place, node);
  }

  private void insert(Place place, Node node) {
    tree.insert(place, node);
    links.added(node);
  }

  private void take(Node node) {
    tree.remove(node.id());
    links.removed(node);
  }

  private Node existing(Change change, NodeId id) {
    Node node = tree.find(id);
    if (node == null) {
      throw new ConflictException(change, "What this change is about was removed meanwhile.");
    }
    return node;
  }
}
