package dev.faultline.internal.server.structure;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.Wordings;
import dev.faultline.internal.server.store.Mention;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Says in sentences what is linked to some nodes from outside them, and would lose that link. */
final class Dependants {
  private final FailureNet net;
  private final Map<NodeId, Node> going = new LinkedHashMap<>();

  /** By the characteristics that they link to. */
  private final Map<NodeId, List<Node>> goingCauses = new HashMap<>();

  private final Set<String> planRows = new LinkedHashSet<>();
  private final Set<String> links = new LinkedHashSet<>();
  private boolean bearsOnSeverities;

  /** Each path leads from the analysis to a node that is to go. */
  Dependants(FailureNet net, List<List<Node>> paths) {
    this.net = net;
    paths.forEach(path -> path.get(path.size() - 1).walk(node -> going.put(node.id(), node)));
    for (Node node : going.values()) {
      if (node instanceof Cause) {
        node.list(Cause.CHARACTERISTICS)
            .forEach(id -> goingCauses.computeIfAbsent(id, key -> new ArrayList<>()).add(node));
      }
    }
    Set<NodeId> modes = new LinkedHashSet<>();
    paths.forEach(path -> Failure.on(path).ifPresent(failure -> modes.add(failure.id())));
    going.values().stream()
        .filter(FailureMode.class::isInstance)
        .forEach(mode -> modes.add(mode.id()));
    modes.stream().map(net::find).filter(Objects::nonNull).forEach(this::noteEdges);
    net.analysis().items().forEach(this::notePlan);
    if (going.values().stream().anyMatch(Characteristic.class::isInstance)) {
      Risk.allIn(net.analysis()).forEach(this::noteCharacteristics);
    }
  }

  /** The control plan's rows first, as the worksheet gives no sign of them. */
  List<String> sentences() {
    return Stream.concat(planRows.stream(), links.stream()).toList();
  }

  boolean bearOnSeverities() {
    return bearsOnSeverities;
  }

  private void noteEdges(Failure own) {
    FailureMode mode = own.mode();
    boolean whole = going.containsKey(own.id());
    List<Failure> lowers = net.below(mode);
    for (Failure upper : whole ? net.above(mode) : namedByGoing(mode.effects())) {
      noteEdge(own, upper, upper);
    }
    for (Failure lower : whole ? lowers : namedByGoing(mode.causes())) {
      noteEdge(lower, own, lower);
    }
    bearsOnSeverities |=
        !lowers.isEmpty() && mode.effects().stream().map(Node::id).anyMatch(going::containsKey);
  }

  private List<Failure> namedByGoing(List<? extends Node> ends) {
    return ends.stream()
        .filter(end -> going.containsKey(end.id()))
        .flatMap(end -> net.namedBy(end).stream())
        .toList();
  }

  private void noteEdge(Failure lower, Failure upper, Failure far) {
    if (!going.containsKey(far.id())) {
      links.add("Failure net: " + lower.name().words() + " leads to " + upper.name().words() + ".");
      bearsOnSeverities = true;
    }
  }

  private void notePlan(Item step) {
    for (int at = 0; at < step.planRows().size(); at++) {
      PlanRow row = step.planRows().get(at);
      String subject = "Control plan: row " + (at + 1) + " of " + quoted(step.name());
      if (going.containsKey(step.id())) {
        planRows.add(subject + " is removed too.");
      } else if (!going.containsKey(row.id())) {
        Change.Link.allFrom(row).stream()
            .map(link -> going.get(link.target()))
            .filter(Objects::nonNull)
            .forEach(lost -> planRows.add(subject + " loses " + named(lost) + "."));
      }
    }
    step.characteristics().forEach(this::noteLostCauses);
    step.items().forEach(this::notePlan);
  }

  /** A characteristic may have its special class from such a cause. */
  private void noteLostCauses(Characteristic characteristic) {
    if (!going.containsKey(characteristic.id())) {
      for (Node cause : goingCauses.getOrDefault(characteristic.id(), List.of())) {
        String special = cause.get(Cause.SPECIAL_CLASS);
        links.add(
            "Structure: "
                + named(characteristic)
                + " loses "
                + named(cause)
                + (special == null ? "." : ", of class " + special + "."));
      }
    }
  }

  private void noteCharacteristics(Risk risk) {
    if (!going.containsKey(risk.id())) {
      risk.node().list(Cause.CHARACTERISTICS).stream()
          .map(going::get)
          .filter(Objects::nonNull)
          .forEach(
              lost ->
                  links.add("Worksheet: " + named(risk.node()) + " loses " + named(lost) + "."));
    }
  }

  private static String named(Node node) {
    return "the " + node.kind().words() + " " + quoted(Mention.of(node).text());
  }

  private static String quoted(String text) {
    return '"' + Wordings.oneLine(text) + '"';
  }
}
