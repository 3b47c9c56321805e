package dev.faultline.internal.server.net;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.server.lists.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page of one mode's effects or causes with their links: its own, then those that the net
 * implies.
 *
 * @param last the id of its last own one, after which another can be added
 * @param paired for effects, the causes that name theirs, and so would not lead to a new one unless
 *     told
 */
record Ends(Paging paging, List<NetEnd> ends, @Nullable NodeId last, List<NodeId> paired) {
  /**
   * An effect or a cause.
   *
   * @param id null for one that the net implies, whose link was made from the other mode
   * @param severity of an effect
   * @param inheritance of a linked effect: what the net gives it, and whether that counts
   */
  record NetEnd(
      @Nullable NodeId id,
      String text,
      @Nullable Rating severity,
      @Nullable String inheritance,
      List<NetLink> links) {}

  /**
   * The other end of an edge.
   *
   * @param removal the changes that take the edge away, at whichever ends it is stored
   */
  record NetLink(ModeName name, List<Change> removal) {}

  static Ends effectsOf(Failure focus, Assessor assessor, int offset) {
    FailureNet net = assessor.net();
    List<Supplier<NetEnd>> all = new ArrayList<>();
    for (Effect effect : focus.mode().effects()) {
      all.add(
          () ->
              new NetEnd(
                  effect.id(),
                  net.wordingOf(effect),
                  assessor.severityOf(effect).rating(),
                  assessor.inheritanceOf(effect),
                  net.namedBy(effect).stream()
                      .map(upper -> new NetLink(upper.name(), removal(focus, upper)))
                      .toList()));
    }
    for (Failure upper : net.impliedEffects(focus.mode())) {
      all.add(() -> impliedEffect(focus, upper, assessor.handedDownBy(upper)));
    }
    List<NodeId> paired =
        focus.mode().causes().stream()
            .filter(cause -> cause.get(Cause.LEADS_TO) != null)
            .map(Node::id)
            .toList();
    return page(all, focus.mode().effects(), paired, offset);
  }

  private static NetEnd impliedEffect(Failure focus, Failure upper, Severity severity) {
    return new NetEnd(
        null,
        upper.mode().text(),
        severity.rating(),
        requireNonNull(severity.inheritance()).sentence(severity.rating() != null),
        List.of(new NetLink(upper.name(), removal(focus, upper))));
  }

  static Ends causesOf(Failure focus, FailureNet net, int offset) {
    List<Supplier<NetEnd>> all = new ArrayList<>();
    for (Cause cause : focus.mode().causes()) {
      all.add(() -> cause(cause.id(), net.wordingOf(cause), net.namedBy(cause), focus));
    }
    for (Failure lower : net.impliedCauses(focus.mode())) {
      all.add(() -> cause(null, lower.mode().text(), List.of(lower), focus));
    }
    return page(all, focus.mode().causes(), List.of(), offset);
  }

  private static NetEnd cause(
      @Nullable NodeId id, String text, List<Failure> lowers, Failure focus) {
    return new NetEnd(
        id,
        text,
        null,
        null,
        lowers.stream().map(lower -> new NetLink(lower.name(), removal(lower, focus))).toList());
  }

  private static Ends page(
      List<Supplier<NetEnd>> all, List<? extends Node> own, List<NodeId> paired, int offset) {
    Paging paging = Paging.of(all, offset);
    return new Ends(
        paging,
        paging.cut(all).map(Supplier::get).toList(),
        own.isEmpty() ? null : own.get(own.size() - 1).id(),
        paired);
  }

  private static List<Change> removal(Failure lower, Failure upper) {
    return Stream.concat(
            unlinking(lower.mode().effects(), upper), unlinking(upper.mode().causes(), lower))
        .toList();
  }

  private static Stream<Change> unlinking(List<? extends Node> ends, Failure target) {
    return ends.stream()
        .filter(end -> end.list(Cause.LINKED_MODES).contains(target.id()))
        .map(end -> new Change.Link(end.id(), Cause.LINKED_MODES, target.id(), false));
  }
}
