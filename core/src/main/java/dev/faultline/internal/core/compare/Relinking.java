package dev.faultline.internal.core.compare;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.ModeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links that a patch makes and takes away. They come last, when all their ends are there. */
final class Relinking {
  /**
   * A link that cannot stand beside what we have.
   *
   * @param source the change of theirs that it comes with
   * @param loop null where it has lost its sense, since one of its ends is in another mode now
   * @param inTheWay our links that would have to go for it
   */
  record Refusal(
      Change source, Change.Link link, @Nullable LoopException loop, List<Change.Link> inTheWay) {}

  private record Wish(Change source, Change.Link link) {}

  private final Editor editor;
  private final Outline theirs;
  private final Map<Change, Wish> wishes = new LinkedHashMap<>();

  Relinking(Editor editor, Outline theirs) {
    this.editor = editor;
    this.theirs = theirs;
  }

  void take(Change.Link link) {
    wishes.put(link.linked() ? link : link.inverse(), new Wish(link, link));
  }

  /** For the link of a node that is put in or moved, unless one of their changes says otherwise. */
  void keep(Change.Link link, Change source) {
    wishes.putIfAbsent(link, new Wish(source, link));
  }

  /**
   * Makes what can be made. A link to something that is not there is passed over.
   *
   * @param prevails the changes for whose sake our links give way
   */
  List<Refusal> carryOut(Predicate<Change> prevails) {
    List<Refusal> refusals = new ArrayList<>();
    // Taking away comes first, as it may open a loop; then what a moved node had already.
    wishes.values().stream()
        .sorted(
            Comparator.comparing((Wish wish) -> wish.link().linked())
                .thenComparing(wish -> !(wish.source() instanceof Change.Move)))
        .forEach(wish -> grant(wish, prevails.test(wish.source())).ifPresent(refusals::add));
    wishes.clear();
    return refusals;
  }

  private Optional<Refusal> grant(Wish wish, boolean prevails) {
    Change.Link link = wish.link();
    Node node = editor.find(link.id());
    Node target = editor.find(link.target());
    if (node == null
        || target == null
        || node.list(link.field()).contains(link.target()) == link.linked()) {
      return Optional.empty();
    }
    if (link.linked() && !fits(link, target)) {
      return Optional.of(new Refusal(wish.source(), link, null, List.of()));
    }
    LoopException loop = attempt(link);
    if (loop == null) {
      return Optional.empty();
    }
    List<Change.Link> gaveWay = new ArrayList<>();
    boolean made = force(link, loop, gaveWay);
    if (made && prevails) {
      return Optional.empty();
    }
    List<Change> back = new ArrayList<>(gaveWay);
    if (made) {
      back.add(link.inverse());
    }
    editor.apply(back);
    return Optional.of(new Refusal(wish.source(), link, loop, made ? gaveWay : List.of()));
  }

  /** An unpaired cause is rated against its mode's worst effect, which is the safe side. */
  private boolean fits(Change.Link link, Node target) {
    NodeId mode = parentOf(link.id());
    return target instanceof Effect
        ? parentOf(target.id()).equals(mode)
        : !target.id().equals(mode);
  }

  private @Nullable LoopException attempt(Change.Link link) {
    try {
      editor.apply(List.of(link));
      return null;
    } catch (LoopException loop) {
      return loop;
    }
  }

  /** Takes away links of ours, loop by loop, until this one can be made or none is left to take. */
  private boolean force(Change.Link link, LoopException first, List<Change.Link> gaveWay) {
    for (LoopException loop = first; loop != null; loop = attempt(link)) {
      List<Change.Link> ours = stepOfOurs(loop.loop());
      if (ours.isEmpty()) {
        return false;
      }
      editor.apply(Change.inverseOf(ours));
      gaveWay.addAll(ours);
    }
    return true;
  }

  /** The links of one step of a loop that only we have. */
  private List<Change.Link> stepOfOurs(List<ModeName> loop) {
    for (int at = 0; at < loop.size(); at++) {
      NodeId lower = loop.get(at).id();
      NodeId upper = loop.get((at + 1) % loop.size()).id();
      List<Change.Link> step =
          Stream.concat(linksTo(upper, Kind.EFFECT, lower), linksTo(lower, Kind.CAUSE, upper))
              .toList();
      if (!step.isEmpty() && step.stream().noneMatch(this::isTheirs)) {
        return step;
      }
    }
    return List.of();
  }

  private Stream<Change.Link> linksTo(NodeId target, Kind from, NodeId ofMode) {
    return requireNonNull(editor.find(ofMode)).children(from).stream()
        .flatMap(node -> Change.Link.allFrom(node).stream())
        .filter(link -> link.target().equals(target));
  }

  private boolean isTheirs(Change.Link link) {
    Node node = theirs.find(link.id());
    return node != null
        && node.list(link.field()).contains(link.target())
        && parentOf(link.id()).equals(theirs.parentOf(link.id()));
  }

  private NodeId parentOf(NodeId id) {
    return editor.placeOf(id).parent();
  }
}
