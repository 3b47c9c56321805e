package dev.faultline.internal.server.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as a list shows it.
 *
 * @param openHighRisks risks that require action even after the completed actions
 * @param unratedRisks risks with no verdict, any of which may be high too
 * @param binnedAt null unless it is in the bin
 */
public record Listing(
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
    @Nullable Instant binnedAt) {}
