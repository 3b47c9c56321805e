package dev.faultline.internal.server.store;

import dev.faultline.internal.core.model.Analysis;

/** An analysis as it was after a number of edits. Immutable, so it can be used at leisure. */
public record Snapshot(long version, Analysis analysis) {}
