package dev.faultline.internal.server.lists;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import java.util.List;

/** A risk as a list names it, with its figures at each stage. */
public record RiskLine(
    NodeId id,
    String item,
    String mode,
    String cause,
    Evaluation initial,
    Evaluation current,
    Evaluation forecast) {

  public static RiskLine of(AssessedRisk assessed) {
    Risk risk = assessed.risk();
    Cause cause = risk.cause();
    return new RiskLine(
        risk.id(),
        risk.item().name(),
        risk.mode().text(),
        cause == null ? "" : cause.text(),
        assessed.initial(),
        assessed.current(),
        assessed.forecast());
  }

  /** The wordings of nodes, without the blank ones. */
  public static List<String> wordings(List<? extends Node> nodes) {
    return nodes.stream().map(Node::text).filter(text -> !text.isBlank()).toList();
  }
}
