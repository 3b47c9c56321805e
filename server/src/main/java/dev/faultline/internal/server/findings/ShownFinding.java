package dev.faultline.internal.server.findings;

import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.RuleLevel;
import org.jspecify.annotations.Nullable;

/** A {@link Finding} as the workbench gets it, naming its rule and its field by key. */
public record ShownFinding(
    String rule,
    RuleLevel level,
    NodeId node,
    Kind kind,
    String field,
    String subject,
    String message,
    @Nullable String waiver) {
  public static ShownFinding of(Finding finding) {
    return new ShownFinding(
        finding.rule().id(),
        finding.level(),
        finding.node(),
        finding.kind(),
        finding.field().key(),
        finding.subject(),
        finding.message(),
        finding.waiver());
  }
}
