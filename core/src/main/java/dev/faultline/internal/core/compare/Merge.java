package dev.faultline.internal.core.compare;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.LoopException;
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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
    markClashingLinks();
  }

  /** Their changes, without those that we have made too. */
  public List<Proposal> proposals() {
    return List.copyOf(proposals);
  }

  /**
   * Ours with the accepted proposals. Accepting a change to what we removed brings that back, and
   * accepting one whose links clash with ours takes ours away.
   *
   * @throws LoopException if this choice closes a loop that no conflict has told of
   */
  public Analysis accepting(Predicate<Proposal> accepted) {
    Patch patch = new Patch(base, ours.analysis(), theirs);
    Set<Change> prevailing = new HashSet<>();
    for (Proposal proposal : proposals) {
      if (accepted.test(proposal)) {
        patch.take(proposal.theirs().change());
        Conflict conflict = proposal.conflict();
        if (conflict != null && conflict.type() == Clash.LINKS) {
          prevailing.add(proposal.theirs().change());
        }
      }
    }
    for (Relinking.Refusal refusal : patch.link(prevailing::contains)) {
      LoopException loop = refusal.loop();
      if (loop != null && !prevailing.contains(refusal.source())) {
        throw loop;
      }
    }
    return patch.analysis();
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
      NodeId noted = losesNothing(proposal) ? patch.take(change) : change.id();
      if (conflict != null && conflict.type() != Clash.LINKS) {
        String whole =
            change instanceof Change.Set<?> set && set.to() instanceof Scheme scheme
                ? " " + schemeText.apply(scheme)
                : "";
        patch.note(
            noted,
            change,
            "Theirs: " + proposal.theirs().words() + whole + ". Ours: " + conflict.ours() + ".");
      }
    }
    List<Relinking.Refusal> refusals = patch.link(change -> false);
    if (!refusals.isEmpty()) {
      Outline merged = new Outline(patch.analysis());
      for (Relinking.Refusal refusal : refusals) {
        LoopException loop = refusal.loop();
        String why = loop == null ? "One of the two was moved" : "With it, " + loop.words();
        patch.note(
            refusal.link().id(),
            refusal.source(),
            "Left out: " + Names.link(refusal.link(), merged) + ". " + why + ".");
      }
    }
    return patch.analysis();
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
    patch.link(change -> false);
    return patch.analysis();
  }

  /** Whether a loop closes shows only once all else is merged, so this tries that. */
  private void markClashingLinks() {
    if (proposals.stream().allMatch(proposal -> proposal.theirs().change() instanceof Change.Set)) {
      return;
    }
    Patch patch = new Patch(base, ours.analysis(), theirs);
    proposals.stream()
        .filter(Merge::losesNothing)
        .forEach(each -> patch.take(each.theirs().change()));
    Map<Change, List<Relinking.Refusal>> refusals =
        patch.link(change -> false).stream()
            .collect(Collectors.groupingBy(Relinking.Refusal::source));
    if (refusals.isEmpty()) {
      return;
    }
    Outline merged = new Outline(patch.analysis());
    proposals.replaceAll(
        proposal -> {
          List<Relinking.Refusal> own = refusals.get(proposal.theirs().change());
          if (own == null || !proposal.isClean()) {
            return proposal;
          }
          String side =
              own.stream().map(each -> ourSideOf(each, merged)).distinct().collect(joining("; "));
          return new Proposal(
              proposal.number(),
              proposal.theirs(),
              new Conflict(Clash.LINKS, side, proposal.theirs().words()));
        });
  }

  private static String ourSideOf(Relinking.Refusal refusal, Outline merged) {
    LoopException loop = refusal.loop();
    if (loop == null) {
      return Names.link(refusal.link(), merged) + " cannot hold once one of the two is moved";
    }
    List<Change.Link> links =
        refusal.inTheWay().isEmpty() ? List.of(refusal.link()) : refusal.inTheWay();
    return links.stream().map(link -> Names.link(link, merged)).collect(joining(" and "))
        + "; with both sides, "
        + loop.words();
  }

  /** Whether ours can take it without giving anything up. */
  private static boolean losesNothing(Proposal proposal) {
    Conflict conflict = proposal.conflict();
    return conflict == null
        || conflict.type() == Clash.WE_REMOVED
        || conflict.type() == Clash.BOTH_ADDED
        || conflict.type() == Clash.LINKS;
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

  private boolean weRemoved(NodeId id) {
    return base.has(id) && !ours.has(id);
  }

  /** The nodes that must be there for the change to apply. */
  private static Stream<NodeId> needs(Change change) {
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
