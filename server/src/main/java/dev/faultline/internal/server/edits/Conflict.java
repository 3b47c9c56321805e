package dev.faultline.internal.server.edits;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.http.FieldValue;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.Author;
import dev.faultline.internal.server.store.Mention;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change that was based on something stale.
 *
 * @param index its place in the request's list, from 0
 * @param subject the trail down to the node that it is about; empty where that is gone
 * @param current for a stale value, the one that the field has now
 * @param by the name of who made the change that stands in the way, where that is known
 */
record Conflict(
    int index,
    Reason reason,
    String message,
    List<Mention> subject,
    FieldValue current,
    @Nullable String by) {
  @Schema(name = "ConflictReason")
  enum Reason implements Keyword {
    /** The field no longer has the value that the change starts from. */
    VALUE,
    /** What was to be removed has been altered or added to. */
    ALTERED,
    /** What the change is about has been removed. */
    GONE,
    /** A link or a place is no longer as the change supposes. */
    STRUCTURE
  }

  static Conflict gone(int index) {
    return new Conflict(
        index,
        Reason.GONE,
        "What this change is about was removed meanwhile.",
        List.of(),
        FieldValue.NONE,
        null);
  }

  static Conflict about(int index, Reason reason, String message, NodeId id, AnalysisView view) {
    return view.find(id) == null
        ? gone(index)
        : new Conflict(index, reason, message, Mention.trailTo(id, view), FieldValue.NONE, null);
  }

  static Conflict value(int index, Node node, Field<?> field, AnalysisView view) {
    return new Conflict(
        index,
        Reason.VALUE,
        "The " + field.words() + " of this " + node.kind().words() + " was changed meanwhile.",
        Mention.trailTo(node.id(), view),
        FieldValue.of(node.get(field)),
        null);
  }

  Conflict madeBy(Author author) {
    return new Conflict(index, reason, message, subject, current, author.name());
  }
}
