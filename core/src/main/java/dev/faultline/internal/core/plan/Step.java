package dev.faultline.internal.core.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.List;

/**
 * A process step with all that the FMEA says of it, its work elements included.
 *
 * @param node what names the step: its item, or a function where the team lists its steps so
 * @param parts the item, then the work elements and other items that belong to it
 */
public record Step(Node node, List<Item> parts, List<Risk> risks) {
  public Item item() {
    return parts.get(0);
  }

  /** The machines among its work elements. */
  public String machines() {
    return parts.stream()
        .filter(part -> part.get(Item.TYPE) == Item.Type.MACHINE)
        .map(Item::name)
        .collect(joining(", "));
  }

  public StepName name() {
    return StepName.of(requireNonNullElse(node.get(Item.NUMBER), ""), node.text());
  }

  /** False for a step that only the control plan has anything to say of. */
  public boolean isAnalysed() {
    return parts.stream().anyMatch(part -> !part.functions().isEmpty());
  }
}
