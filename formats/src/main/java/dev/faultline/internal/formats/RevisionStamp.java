package dev.faultline.internal.formats;

import java.time.LocalDate;

/**
 * What a document says of the revision that it shows.
 *
 * @param brief for the foot of each page
 * @param statement in full sentences, for the header
 */
public record RevisionStamp(boolean approved, String brief, String statement) {
  public static RevisionStamp draft(int number) {
    return new RevisionStamp(
        false, "DRAFT of revision " + number, "DRAFT of revision " + number + ". Not approved.");
  }

  public static RevisionStamp inReview(int number, String submitter, LocalDate day) {
    return new RevisionStamp(
        false,
        "DRAFT of revision " + number + ", in review",
        "DRAFT of revision %s, submitted for review by %s on %s. Not approved."
            .formatted(number, submitter, day));
  }

  /**
   * An approved revision.
   *
   * @param audit what the audit found then: {@code 0 errors, 2 warnings, 1 waived}
   */
  public static RevisionStamp approved(int number, String approver, LocalDate day, String audit) {
    return new RevisionStamp(
        true,
        "Revision " + number + ", approved " + day,
        "Revision %s, approved by %s on %s. Audit at approval: %s."
            .formatted(number, approver, day, audit));
  }
}
