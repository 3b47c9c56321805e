package dev.faultline.internal.server.comments;

import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.Mention;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comment on a row, with the replies to it.
 *
 * @param number from 1, within the analysis
 * @param subject the row's wording, from its item down; for a removed row, as when the thread began
 * @param resolution null while it is open
 */
record CommentThread(
    int number,
    NodeId node,
    List<String> subject,
    boolean rowRemoved,
    List<Comment> comments,
    @Nullable Resolution resolution) {
  /** The account is null without accounts, where the name is as it was typed. */
  record Comment(String name, @Nullable String accountId, Instant time, String text) {}

  @Schema(name = "ThreadResolution")
  record Resolution(String name, Instant time) {}

  static List<String> subjectOf(NodeId node, AnalysisView view) {
    return Mention.trailTo(node, view).stream()
        .map(Mention::text)
        .filter(text -> !text.isBlank())
        .toList();
  }

  /** With its row as that is now. An undo brings a removed row back under the same id. */
  CommentThread placedIn(AnalysisView view) {
    boolean removed = view.find(node) == null;
    return new CommentThread(
        number, node, removed ? subject : subjectOf(node, view), removed, comments, resolution);
  }
}
