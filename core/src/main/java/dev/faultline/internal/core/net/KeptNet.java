package dev.faultline.internal.core.net;

import dev.faultline.internal.core.model.Analysis;
import org.jspecify.annotations.Nullable;

/**
 * Follows one analysis through its edits, so that its net is read whole only once. Not thread-safe.
 */
public final class KeptNet {
  private @Nullable FailureNet latest;

  public FailureNet of(Analysis analysis) {
    latest = latest == null ? FailureNet.of(analysis) : latest.after(analysis);
    return latest;
  }
}
