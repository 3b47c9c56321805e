package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.compare.Proposal.Clash;
import dev.faultline.internal.core.compare.Proposal.Conflict;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge: what they changed since a common base, offered one by one to what we have now.
 * All three must have been {@linkplain Alignment aligned}.
 */
public final class Merge {
  private final Outline base;
  private final Outline ours;
  private final Outline theirs;
  private final Phrases phrases;
  private final List<Difference> differences;
  private final Set<NodeId> newlyLinkedTo = new HashSet<>();
  private final List<Proposal> proposals = new ArrayList<>();

  public Merge(Analysis base, Analysis ours, Analysis theirs) {
    this.base = new Outline(base);
    this.ours = new Outline(ours);
    this.theirs = new Outline(theirs);
    phrases = new Phrases(this.base, this.theirs);
    ours.walk(this::noteNewLinks);
    differences = Comparison.differences(this.base, this.theirs);
    for (Difference difference : differences) {
      if (!isSettled(difference.change())) {
        proposals.add(new Proposal(proposals.size(), difference, conflictOf(difference)));
      }
    }
  }

  /** Their changes, without those that we have made too. */
  public List<Proposal> proposals() {
    return List.copyOf(proposals);
  }

  /** Ours with the accepted proposals. Accepting a change to what we removed brings that back. */
  public Analysis accepting(Predicate<Proposal> accepted) {
    Patch patch = new Patch(base, ours.analysis(), theirs);
    proposals.stream().filter(accepted).forEach(proposal -> patch.take(proposal.theirs().change()));
    return patch.result();
  }

  /**
   * Ours with every clean proposal. In a conflict nothing is removed and our value stands, and the
   * other side is noted on the node for someone to decide.
   *
   * @param schemeText writes out their scheme, should both sides have edited it
   */
  public Analysis keepingBoth(java.util.function.Function<Scheme, String> schemeText) {
    Patch patch = new Patch(base, ours.analysis(), theirs);
    for (Proposal proposal : proposals) {
      Change change = proposal.theirs().change();
      Conflict conflict = proposal.conflict();
      NodeId noted = change.id();
      if (conflict == null
          || conflict.type() == Clash.WE_REMOVED
          || conflict.type() == Clash.BOTH_ADDED) {
        noted = patch.take(change);
      }
      if (conflict != null) {
        String whole =
            change instanceof Change.Set<?> set && set.to() instanceof Scheme scheme
                ? " " + schemeText.apply(scheme)
                : "";
        patch.note(
            noted,
            "Theirs: " + proposal.theirs().words() + whole + ". Ours: " + conflict.ours() + ".");
      }
    }
    return patch.result();
  }

  /**
   * The base of the next merge, once these proposals are taken or declined: from it, only the
   * others are still changes of theirs. What needed no proposal is in it too.
   */
  public Analysis baseAfter(Predicate<Proposal> decided) {
    Set<Change> waiting = new HashSet<>();
    Set<NodeId> unborn = new HashSet<>();
    for (Proposal proposal : proposals) {
      Change change = proposal.theirs().change();
      if (!decided.test(proposal)) {
        waiting.add(change);
        if (change instanceof Change.Add add) {
          add.node().walk(node -> unborn.add(node.id()));
        }
      }
    }
    Patch patch = new Patch(base, base.analysis(), theirs);
    for (Difference difference : differences) {
      Change change = difference.change();
      // Making room for it would put a waiting addition into the base, never to be offered again.
      if (!waiting.contains(change) && needs(change).noneMatch(unborn::contains)) {
        patch.take(change);
      }
    }
    return patch.result();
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
  private boolean isSettled(Change change) {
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

  private @Nullable Conflict conflictOf(Difference difference) {
    Change change = difference.change();
    String words = difference.words();
    if (needs(change).anyMatch(id -> base.has(id) && !ours.has(id))) {
      return new Conflict(Clash.WE_REMOVED, "removed", words);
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
    }
    return null;
  }

  /** The nodes that must be there for the change to apply. */
  private static Stream<NodeId> needs(Change change) {
    if (change instanceof Change.Add add) {
      return Stream.of(add.place().parent());
    } else if (change instanceof Change.Move move) {
      return Stream.of(move.id(), move.to().parent());
    }
    return change instanceof Change.Link link && link.linked()
        ? Stream.of(link.id(), link.target())
        : Stream.of(change.id());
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
    Predicate<NodeId> movedOut = id -> theirs.has(id) && !weMoved(id);
    Node mine = Subtrees.withoutNodes(ours.node(removed.id()), movedOut);
    List<NodeId> held = new ArrayList<>();
    mine.walk(node -> held.add(node.id()));
    return weMoved(removed.id())
        || held.stream().anyMatch(newlyLinkedTo::contains)
        || !Subtrees.haveSameContent(mine, Subtrees.withoutNodes(removed, id -> !ours.has(id)));
  }
}
