package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Scale;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Severities with what flows down the failure net. Each upper mode is worked out once. */
final class SeverityFlow {
  private final FailureNet net;
  private final Analysis analysis;
  private final Scale scale;
  private final Map<NodeId, Severity> handedDown = new ConcurrentHashMap<>();

  SeverityFlow(FailureNet net) {
    this.net = net;
    analysis = net.analysis();
    scale = analysis.scheme().severity();
  }

  Severity of(Effect effect) {
    return of(effect, this::handedDownBy);
  }

  /** The worst of some of a mode's effects, and of the effects that the net implies. */
  Severity of(FailureMode mode, List<Effect> effects) {
    return of(mode, effects, this::handedDownBy);
  }

  /** Goes up with a stack of its own, since a chain may be as long as the analysis. */
  Severity handedDownBy(Failure upper) {
    Severity known = handedDown.get(upper.id());
    if (known != null) {
      return known;
    }
    Deque<Failure> waiting = new ArrayDeque<>(List.of(upper));
    Set<NodeId> entered = new HashSet<>();
    while (!waiting.isEmpty()) {
      Failure next = waiting.element();
      if (handedDown.containsKey(next.id())) {
        waiting.pop();
      } else if (entered.add(next.id())) {
        net.above(next.mode()).stream()
            .filter(higher -> !entered.contains(higher.id()))
            .forEach(waiting::push);
      } else {
        handedDown.put(next.id(), handed(waiting.pop()));
      }
    }
    return settled(upper);
  }

  /** Missing only within a loop, which no saved analysis has. */
  private Severity settled(Failure upper) {
    return handedDown.getOrDefault(upper.id(), Severity.MISSING);
  }

  private Severity handed(Failure upper) {
    FailureMode mode = upper.mode();
    Severity severity = of(mode, mode.effects(), this::settled);
    Inheritance further = severity.inheritance();
    Inheritance inheritance =
        further == null
            ? new Inheritance(upper.name(), upper.name(), governingEffect(mode, severity))
            : new Inheritance(upper.name(), further.origin(), further.effect());
    return new Severity(severity.rating(), severity.impact(), inheritance);
  }

  private String governingEffect(FailureMode mode, Severity severity) {
    return mode.effects().stream()
        .filter(effect -> Objects.equals(Severity.of(effect, analysis).rating(), severity.rating()))
        .filter(effect -> severity.rating() != null || Severity.needsRating(effect, mode.effects()))
        .map(Node::text)
        .findFirst()
        .orElse("");
  }

  private Severity of(Effect effect, java.util.function.Function<Failure, Severity> handedDownBy) {
    Severity own = Severity.of(effect, analysis);
    List<Failure> uppers = net.namedBy(effect);
    if (uppers.isEmpty()) {
      return own;
    }
    Severity.Worst worst = new Severity.Worst(scale);
    worst.weigh(own, false);
    uppers.forEach(upper -> worst.weigh(handedDownBy.apply(upper), true));
    return worst.severity();
  }

  /**
   * Local and next-level effects need no rating beside an end effect, since they are steps on the
   * way to it.
   */
  private Severity of(
      FailureMode mode,
      List<Effect> effects,
      java.util.function.Function<Failure, Severity> handedDownBy) {
    Severity.Worst worst = new Severity.Worst(scale);
    for (Effect effect : effects) {
      Severity own = of(effect, handedDownBy);
      worst.weigh(own, own.rating() == null && Severity.needsRating(effect, effects));
    }
    for (Failure upper : net.impliedEffects(mode)) {
      worst.weigh(handedDownBy.apply(upper), true);
    }
    return worst.severity();
  }
}
