package dev.faultline.internal.core.compare;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.compare.Proposal.Clash;
import dev.faultline.internal.core.compare.Proposal.Conflict;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A three-way merge: what they changed since a common base, offered one by one to what we have now.
 * All three must have been {@linkplain Alignment aligned}.
 */
public final class Merge {
  private final Outline base;
  private final Outline ours;
  private final Outline theirs;
  private final List<Difference> differences;
  private final List<Proposal> proposals = new ArrayList<>();

  public Merge(Analysis base, Analysis ours, Analysis theirs) {
    this.base = new Outline(base);
    this.ours = new Outline(ours);
    this.theirs = new Outline(theirs);
    OurSide ourSide = new OurSide(this.base, this.ours, this.theirs);
    differences = Comparison.differences(this.base, this.theirs);
    for (Difference difference : differences) {
      if (!ourSide.isSettled(difference.change())) {
        proposals.add(new Proposal(proposals.size(), difference, ourSide.conflictOf(difference)));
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
    return StatedFigures.withoutOutdated(ours.analysis(), patch.analysis());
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
        String why =
            loop == null ? "One of the two was moved" : "It would close a loop: " + loop.words();
        patch.note(
            refusal.link().id(),
            refusal.source(),
            "Left out: " + Names.link(refusal.link(), merged) + ". " + why + ".");
      }
    }
    return StatedFigures.withoutOutdated(ours.analysis(), patch.analysis());
  }

  /**
   * The base of the next merge, once these proposals are taken or declined: from it, only the
   * others are still changes of theirs. What needed no proposal is in it too.
   */
  public Analysis baseAfter(Predicate<Proposal> decided) {
    Set<Change> waiting = new HashSet<>();
    Set<NodeId> unborn = new HashSet<>();
    Set<NodeId> stillNeeded = new HashSet<>();
    for (Proposal proposal : proposals) {
      Change change = proposal.theirs().change();
      if (!decided.test(proposal)) {
        waiting.add(change);
        if (change instanceof Change.Add add) {
          add.node().walk(node -> unborn.add(node.id()));
        } else if (change instanceof Change.Move) {
          base.path(change.id()).forEach(node -> stillNeeded.add(node.id()));
        }
      }
    }
    Patch patch = new Patch(base, base.analysis(), theirs);
    for (Difference difference : differences) {
      Change change = difference.change();
      // These would put a waiting addition or move into the base, never to be offered again.
      boolean forestalls =
          change instanceof Change.Remove
              ? stillNeeded.contains(change.id())
              : OurSide.needs(change).anyMatch(unborn::contains);
      if (!waiting.contains(change) && !forestalls) {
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
              own.stream()
                  .map(each -> OurSide.against(each, merged))
                  .distinct()
                  .collect(joining("; "));
          return new Proposal(
              proposal.number(),
              proposal.theirs(),
              new Conflict(Clash.LINKS, side, proposal.theirs().words()));
        });
  }

  /** Whether ours can take it without giving anything up. */
  private static boolean losesNothing(Proposal proposal) {
    Conflict conflict = proposal.conflict();
    return conflict == null
        || conflict.type() == Clash.WE_REMOVED
        || conflict.type() == Clash.BOTH_ADDED
        || conflict.type() == Clash.LINKS;
  }
}
