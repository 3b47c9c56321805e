package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A worksheet shows no control plan, so one that comes back without it has not removed it. */
public final class PlanKeeping {
  private static final List<Field<List<NodeId>>> LINKS =
      List.of(PlanRow.CHARACTERISTICS, PlanRow.CONTROLS);

  private final Map<NodeId, Node> ours = new HashMap<>();
  private final Set<NodeId> theirs = new HashSet<>();

  private PlanKeeping(Analysis ours, Analysis theirs) {
    ours.walk(node -> this.ours.put(node.id(), node));
    theirs.walk(node -> this.theirs.add(node.id()));
  }

  /**
   * Theirs, with our characteristics, plan rows and links to them wherever their step is left.
   *
   * @param theirs read from a plain sheet, and aligned with ours
   */
  public static Analysis restore(Analysis ours, Analysis theirs) {
    return withoutLooseLinks((Analysis) new PlanKeeping(ours, theirs).restored(theirs));
  }

  /** Without the plan's links to controls and characteristics that are gone. */
  public static Analysis withoutLooseLinks(Analysis analysis) {
    Set<NodeId> missing = new HashSet<>();
    analysis.walk(node -> LINKS.forEach(field -> missing.addAll(node.list(field))));
    if (!missing.isEmpty()) {
      analysis.walk(node -> missing.remove(node.id()));
    }
    return missing.isEmpty() ? analysis : (Analysis) unlinked(analysis, missing);
  }

  private Node restored(Node node) {
    List<Node> children = new ArrayList<>(node.children().stream().map(this::restored).toList());
    Node own = ours.get(node.id());
    if (own == null) {
      return node.kind().node(node.id(), node.fields(), children);
    }
    Fields fields = node.fields();
    for (Field<?> field :
        List.of(Cause.CHARACTERISTICS, Item.TYPE, Analysis.PLAN_PHASE, Analysis.PLAN_NUMBER)) {
      fields = kept(fields, own, field);
    }
    NodeId previous = null;
    for (Node child : own.children()) {
      boolean lost = !theirs.contains(child.id()) && isOfPlanOnly(child);
      if (lost) {
        children.add(children.stream().map(Node::id).toList().indexOf(previous) + 1, child);
      }
      previous = lost || theirs.contains(child.id()) ? child.id() : previous;
    }
    return node.kind().node(node.id(), fields, children);
  }

  private static <T> Fields kept(Fields fields, Node own, Field<T> field) {
    return fields.get(field) == null ? fields.with(field, own.get(field)) : fields;
  }

  private static boolean isOfPlanOnly(Node node) {
    return node instanceof Item item
        ? !item.planRows().isEmpty() && item.functions().isEmpty() && item.items().isEmpty()
        : node instanceof Characteristic || node instanceof PlanRow;
  }

  private static Node unlinked(Node node, Set<NodeId> missing) {
    Fields fields = node.fields();
    for (Field<List<NodeId>> field : LINKS) {
      fields =
          fields.with(
              field, node.list(field).stream().filter(id -> !missing.contains(id)).toList());
    }
    return node.kind()
        .node(
            node.id(),
            fields,
            node.children().stream().map(child -> unlinked(child, missing)).toList());
  }
}
