package dev.faultline.internal.server.revisions;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.RevisionStamp;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One numbered state of an analysis, with its way through review.
 *
 * @param version of the analysis; that of a draft rises with each edit
 * @param steps the earliest first
 * @param audit null until it is approved
 */
public record Revision(
    int number, State state, long version, List<Step> steps, @Nullable AuditResult audit) {
  /** How far a revision has come. */
  @Schema(name = "RevisionState")
  public enum State implements Keyword {
    DRAFT,
    IN_REVIEW,
    APPROVED
  }

  /** The revisions that there were at a version, the latest first. There is always one. */
  static List<Revision> allAt(long version, List<Step> steps, Map<Integer, AuditResult> audits) {
    List<Revision> revisions = new ArrayList<>();
    List<Step> open = new ArrayList<>();
    for (Step step : steps) {
      if (step.version() <= version) {
        open.add(step);
        if (step.type() == Step.Type.APPROVED) {
          int number = revisions.size() + 1;
          revisions.add(
              0,
              new Revision(
                  number, State.APPROVED, step.version(), List.copyOf(open), audits.get(number)));
          open.clear();
        }
      }
    }
    if (revisions.isEmpty() || revisions.get(0).version() < version) {
      Step last = open.isEmpty() ? null : open.get(open.size() - 1);
      boolean inReview =
          last != null && last.type() == Step.Type.SUBMITTED && last.version() == version;
      State state = inReview ? State.IN_REVIEW : State.DRAFT;
      revisions.add(0, new Revision(revisions.size() + 1, state, version, open, null));
    }
    return revisions;
  }

  /** What a document that shows it says of it, with days as they fall in this zone. */
  public RevisionStamp stamp(ZoneId zone) {
    if (state == State.DRAFT) {
      return RevisionStamp.draft(number);
    }
    Step last = steps.get(steps.size() - 1);
    LocalDate day = LocalDate.ofInstant(last.time(), zone);
    return state == State.IN_REVIEW
        ? RevisionStamp.inReview(number, last.name(), day)
        : RevisionStamp.approved(number, last.name(), day, requireNonNull(audit).words());
  }
}
