package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One of their changes, as it stands to ours.
 *
 * @param number its place among the proposals, from 0
 * @param conflict what we did to the same thing meanwhile; null where it applies cleanly
 */
public record Proposal(int number, Difference theirs, @Nullable Conflict conflict) {
  /** The two sides in words, such as {@code 4} and {@code 3}, or {@code removed} and an edit. */
  public record Conflict(Clash type, String ours, String theirs) {}

  /** How two changes clash. */
  public enum Clash implements Keyword {
    BOTH_CHANGED,
    BOTH_MOVED,
    BOTH_ADDED,
    /** They changed what we removed. */
    WE_REMOVED,
    /** They removed what we changed. */
    THEY_REMOVED,
    /** The links of the two sides cannot stand together, as where they would close a loop. */
    LINKS
  }

  public boolean isClean() {
    return conflict == null;
  }
}
