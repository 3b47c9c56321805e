package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.Keyword;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that someone did with a revision.
 *
 * @param version of the analysis, as that person saw it
 * @param accountId null without accounts, where the name is as it was typed
 */
@Schema(name = "RevisionStep")
public record Step(
    Type type, long version, String name, @Nullable String accountId, Instant time, String note) {
  /** What was done. */
  @Schema(name = "RevisionStepType")
  public enum Type implements Keyword {
    SUBMITTED,
    SENT_BACK,
    APPROVED
  }
}
