package dev.faultline.internal.core.compare;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes of one analysis by id, each with its parent. */
final class Outline {
  private final Analysis analysis;
  private final Map<NodeId, Node> nodes = new HashMap<>();
  private final Map<NodeId, Node> parents = new HashMap<>();
  private @Nullable Assessment assessment;
  private @Nullable Map<NodeId, Evaluation> worst;

  Outline(Analysis analysis) {
    this.analysis = analysis;
    analysis.walk(
        node -> {
          nodes.put(node.id(), node);
          node.children().forEach(child -> parents.put(child.id(), node));
        });
  }

  Analysis analysis() {
    return analysis;
  }

  Assessment assessment() {
    if (assessment == null) {
      assessment = Assessment.of(analysis);
    }
    return assessment;
  }

  boolean has(NodeId id) {
    return nodes.containsKey(id);
  }

  @Nullable Node find(NodeId id) {
    return nodes.get(id);
  }

  Node node(NodeId id) {
    return requireNonNull(nodes.get(id));
  }

  /** Null for the analysis itself, and for a node that is not here. */
  @Nullable NodeId parentOf(NodeId id) {
    Node parent = parents.get(id);
    return parent == null ? null : parent.id();
  }

  /** From the topmost item down to the node itself. */
  List<Node> path(NodeId id) {
    List<Node> path = new ArrayList<>();
    for (Node at = nodes.get(id);
        at != null && !(at instanceof Analysis);
        at = parents.get(at.id())) {
      path.add(0, at);
    }
    return path;
  }

  /** The initial figures of a cause, or of a mode's worst risk. Null for any other node. */
  @Nullable Evaluation worstOf(NodeId id) {
    if (!(node(id) instanceof FailureMode || node(id) instanceof Cause)) {
      return null;
    }
    if (worst == null) {
      worst = new HashMap<>();
      for (AssessedRisk each : assessment().worstFirst()) {
        worst.putIfAbsent(each.risk().id(), each.initial());
        worst.putIfAbsent(each.risk().mode().id(), each.initial());
      }
    }
    return worst.get(id);
  }
}
