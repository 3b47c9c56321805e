package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.RuleLevel;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an auditor would raise.
 *
 * @param node the node that it is on, where it can also be waived
 * @param kind the kind of node whose field is at fault. Where that is not the node's own kind, the
 *     node lacks such a child: a mode with no effect, a cause with no action.
 * @param subject what it is about in the team's words, as {@code item / function / mode / cause}
 * @param message what is wrong
 * @param waiver the team's reason for letting it stand
 */
public record Finding(
    Rule rule,
    RuleLevel level,
    NodeId node,
    Kind kind,
    Field<?> field,
    String subject,
    String message,
    @Nullable String waiver) {

  public boolean isOpen() {
    return waiver == null;
  }

  /** The same for the same fault in a later revision, wherever its row has moved. */
  public String fingerprint() {
    String what = rule.id() + " " + level + " " + field.key() + " " + Wording.normal(subject);
    return NodeId.ROOT.child(kind, what, 0).value();
  }

  public Finding waived(String reason) {
    return new Finding(rule, level, node, kind, field, subject, message, reason);
  }
}
