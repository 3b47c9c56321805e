package dev.faultline.internal.server.analyses;

import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.revisions.Revision;
import dev.faultline.internal.server.store.Listing;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A {@link Listing}, with its latest revision and the role of the one who asked for it. */
record ListedAnalysis(
    String id,
    String title,
    String schemeId,
    String schemeName,
    long version,
    int risks,
    int openHighRisks,
    int unratedRisks,
    int overdueActions,
    Instant createdAt,
    Instant changedAt,
    @Nullable Instant binnedAt,
    Role role,
    int revision,
    Revision.State revisionState) {

  static ListedAnalysis of(Listing listing, Role role, Revision latest) {
    return new ListedAnalysis(
        listing.id(),
        listing.title(),
        listing.schemeId(),
        listing.schemeName(),
        listing.version(),
        listing.risks(),
        listing.openHighRisks(),
        listing.unratedRisks(),
        listing.overdueActions(),
        listing.createdAt(),
        listing.changedAt(),
        listing.binnedAt(),
        role,
        latest.number(),
        latest.state());
  }
}
