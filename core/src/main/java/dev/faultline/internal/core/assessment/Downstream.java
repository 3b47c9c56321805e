package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.TouchedModes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The modes whose share of the failure net's severities differs between two snapshots. */
public final class Downstream {
  private final Assessor before;
  private final Assessor after;
  private final Map<NodeId, Failure> touchedBefore = new HashMap<>();
  private final Map<NodeId, Failure> touchedAfter = new HashMap<>();
  private final Set<NodeId> reached = new LinkedHashSet<>();
  private final Deque<NodeId> waiting = new ArrayDeque<>();

  public Downstream(Assessor before, Assessor after) {
    this.before = before;
    this.after = after;
    TouchedModes touched =
        TouchedModes.between(before.analysis().items(), after.analysis().items());
    touched.before().forEach(each -> touchedBefore.put(each.id(), each));
    touched.after().forEach(each -> touchedAfter.put(each.id(), each));
    Stream.concat(touched.before().stream(), touched.after().stream())
        .map(Failure::id)
        .distinct()
        .forEach(this::passOn);
    while (!waiting.isEmpty()) {
      passOn(waiting.remove());
    }
  }

  public Set<NodeId> modes() {
    return reached;
  }

  public Optional<Failure> asItWas(NodeId id) {
    return find(id, touchedBefore);
  }

  public Optional<Failure> asItIs(NodeId id) {
    return find(id, touchedAfter);
  }

  /** An untouched mode is the same in both, and at least one of the nets has an index. */
  private Optional<Failure> find(NodeId id, Map<NodeId, Failure> touched) {
    return Optional.ofNullable(
        touchedBefore.containsKey(id) || touchedAfter.containsKey(id)
            ? touched.get(id)
            : (after.net().isEmpty() ? before : after).net().find(id));
  }

  private void passOn(NodeId id) {
    Optional<Failure> was = asItWas(id);
    Optional<Failure> is = asItIs(id);
    if (was.map(before::handedDownBy).equals(is.map(after::handedDownBy))) {
      Set<NodeId> former = namedByCauses(was);
      Set<NodeId> present = namedByCauses(is);
      former.stream().filter(lower -> !present.contains(lower)).forEach(this::reach);
      present.stream().filter(lower -> !former.contains(lower)).forEach(this::reach);
    } else {
      was.ifPresent(upper -> before.net().below(upper.mode()).forEach(lower -> reach(lower.id())));
      is.ifPresent(upper -> after.net().below(upper.mode()).forEach(lower -> reach(lower.id())));
    }
  }

  private static Set<NodeId> namedByCauses(Optional<Failure> upper) {
    return upper.map(each -> FailureNet.targetsOf(each.mode().causes())).orElse(Set.of());
  }

  private void reach(NodeId lower) {
    if (reached.add(lower)) {
      waiting.add(lower);
    }
  }
}
