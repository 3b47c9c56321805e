package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where the special class of a characteristic is stored: on the causes that link to it, as the
 * worksheet has it, unless the characteristic has a class of its own.
 */
public final class SpecialClasses {
  private final Map<NodeId, List<Node>> causes = new HashMap<>();

  public SpecialClasses(Analysis analysis) {
    analysis.walk(
        node -> {
          if (node instanceof Cause) {
            for (NodeId target : node.list(Cause.CHARACTERISTICS)) {
              causes.computeIfAbsent(target, key -> new ArrayList<>()).add(node);
            }
          }
        });
  }

  /** Empty where it has none. Causes that disagree give all their classes. */
  public String of(Characteristic characteristic) {
    return holdersOf(characteristic).stream()
        .map(holder -> holder.get(Cause.SPECIAL_CLASS))
        .filter(Objects::nonNull)
        .distinct()
        .collect(joining(", "));
  }

  /** What it would have with no class of its own. */
  public String ofCauses(NodeId characteristic) {
    return of(new Characteristic(characteristic, Fields.NONE));
  }

  /** The nodes that hold its class, or would if it were given one. */
  public List<Node> holdersOf(Characteristic characteristic) {
    List<Node> linked = causes.getOrDefault(characteristic.id(), List.of());
    if (linked.isEmpty() || characteristic.get(Characteristic.SPECIAL_CLASS) != null) {
      return List.of(characteristic);
    }
    List<Node> classed =
        linked.stream()
            .filter(cause -> ClassMark.isSpecial(cause.get(Cause.SPECIAL_CLASS)))
            .toList();
    return classed.isEmpty() ? linked : classed;
  }

  /**
   * The changes that give it this class, wherever that is stored. One that its causes have is not
   * stored twice.
   */
  public List<Change> change(Characteristic characteristic, String specialClass) {
    if (characteristic.get(Characteristic.SPECIAL_CLASS) != null
        && specialClass.equals(ofCauses(characteristic.id()))) {
      return List.of(Change.Set.of(characteristic, Characteristic.SPECIAL_CLASS, null));
    }
    return holdersOf(characteristic).stream()
        .filter(
            holder -> !specialClass.equals(requireNonNullElse(holder.get(Cause.SPECIAL_CLASS), "")))
        .<Change>map(holder -> Change.Set.of(holder, Cause.SPECIAL_CLASS, specialClass))
        .toList();
  }
}
