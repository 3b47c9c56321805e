package dev.faultline.internal.core.compare;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.compare.Proposal.Clash;
import dev.faultline.internal.core.compare.Proposal.Conflict;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What we have done since the base, as it bears on each of their changes. */
final class OurSide {
  private final Outline base;
  private final Outline ours;
  private final Outline theirs;
  private final Phrases phrases;
  private final Set<NodeId> newlyLinkedTo = new HashSet<>();

  OurSide(Outline base, Outline ours, Outline theirs) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
    phrases = new Phrases(base, theirs);
    ours.analysis().walk(this::noteNewLinks);
  }

  private void noteNewLinks(Node node) {
    Node before = base.find(node.id());
    for (Field<List<NodeId>> field : node.kind().linkFields()) {
      node.list(field).stream()
          .filter(target -> before == null || !before.list(field).contains(target))
          .forEach(newlyLinkedTo::add);
    }
  }

  /** Whether ours is already as the change would make it, or it has nothing left to do. */
  boolean isSettled(Change change) {
    Node node = ours.find(change.id());
    if (change instanceof Change.Set<?> set) {
      return node != null && Objects.equals(node.get(set.field()), set.to());
    } else if (change instanceof Change.Link link) {
      return node != null && node.list(link.field()).contains(link.target()) == link.linked();
    } else if (change instanceof Change.Add add) {
      return node != null
          && add.place().parent().equals(ours.parentOf(node.id()))
          && Subtrees.haveSameContent(node, theirs.node(add.id()));
    } else if (change instanceof Change.Move move) {
      boolean reordered = move.from().parent().equals(move.to().parent());
      return reordered != move.to().parent().equals(ours.parentOf(move.id()));
    }
    return node == null;
  }

  @Nullable Conflict conflictOf(Difference difference) {
    Change change = difference.change();
    String words = difference.words();
    if (needs(change).anyMatch(this::weRemoved)) {
      return new Conflict(Clash.WE_REMOVED, "removed", words);
    }
    List<NodeId> gone = linkTargetsOf(change).filter(this::weRemoved).distinct().toList();
    if (!gone.isEmpty()) {
      String names = gone.stream().map(id -> Names.inFull(id, base)).collect(joining(", "));
      return new Conflict(Clash.WE_REMOVED, names + " removed", words);
    }
    if (change instanceof Change.Set<?> set) {
      Object value = ours.node(set.id()).get(set.field());
      return Objects.equals(value, set.from())
          ? null
          : new Conflict(
              Clash.BOTH_CHANGED,
              phrases.value(value, set.field()),
              phrases.value(set.to(), set.field()));
    } else if (change instanceof Change.Add && ours.has(change.id())) {
      return new Conflict(Clash.BOTH_ADDED, "added too, but differently", words);
    } else if (change instanceof Change.Move move && (weMoved(move.id()) || weNested(move))) {
      return new Conflict(Clash.BOTH_MOVED, "moved elsewhere", words);
    } else if (change instanceof Change.Remove remove && weChanged(remove.node())) {
      return new Conflict(Clash.THEY_REMOVED, "changed", words);
    } else if (change instanceof Change.Remove remove && weLinkedTo(remove.node())) {
      return new Conflict(Clash.THEY_REMOVED, "kept, with a new link to it", words);
    }
    return null;
  }

  /** Our side of a clash of links, in words. */
  static String against(Relinking.Refusal refusal, Outline merged) {
    LoopException loop = refusal.loop();
    if (loop == null) {
      return Names.link(refusal.link(), merged) + " cannot hold once one of the two is moved";
    }
    List<Change.Link> links =
        refusal.inTheWay().isEmpty() ? List.of(refusal.link()) : refusal.inTheWay();
    return links.stream().map(link -> Names.link(link, merged)).collect(joining(" and "))
        + ". Both sides together would close a loop: "
        + loop.words();
  }

  private boolean weRemoved(NodeId id) {
    return base.has(id) && !ours.has(id);
  }

  /** The nodes that must be there for the change to apply. */
  static Stream<NodeId> needs(Change change) {
    if (change instanceof Change.Add add) {
      return Stream.of(add.place().parent());
    } else if (change instanceof Change.Move move) {
      return Stream.of(move.id(), move.to().parent());
    }
    return Stream.of(change.id());
  }

  private static Stream<NodeId> linkTargetsOf(Change change) {
    if (change instanceof Change.Add add) {
      return Subtrees.linkTargetsOf(add.node()).stream();
    }
    return change instanceof Change.Link link && link.linked()
        ? Stream.of(link.target())
        : Stream.empty();
  }

  private boolean weMoved(NodeId id) {
    return !Objects.equals(ours.parentOf(id), base.parentOf(id));
  }

  /** Whether we put the new parent inside the node that they want to put inside it. */
  private boolean weNested(Change.Move move) {
    Predicate<Outline> nests =
        outline ->
            outline.path(move.to().parent()).stream()
                .anyMatch(above -> above.id().equals(move.id()));
    return nests.test(ours) && !nests.test(base);
  }

  /** What we only took away from it is no loss when the rest goes too. */
  private boolean weChanged(Node removed) {
    return weMoved(removed.id())
        || !Subtrees.haveSameContent(
            oursOf(removed), Subtrees.withoutNodes(removed, id -> !ours.has(id)));
  }

  private boolean weLinkedTo(Node removed) {
    List<NodeId> held = new ArrayList<>();
    oursOf(removed).walk(node -> held.add(node.id()));
    return held.stream().anyMatch(newlyLinkedTo::contains);
  }

  /** What of ours would go with it: all but what they have moved out. */
  private Node oursOf(Node removed) {
    return Subtrees.withoutNodes(ours.node(removed.id()), id -> theirs.has(id) && !weMoved(id));
  }
}
