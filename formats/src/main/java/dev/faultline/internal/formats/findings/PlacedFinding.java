package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.audit.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A finding and where to look for it.
 *
 * @param location the cell or row of a sheet; else what the finding is about, in words
 * @param line the line of a text file, or the row of a sheet, where that is known
 * @param known whether the baseline has it already
 */
public record PlacedFinding(
    Finding finding, String location, @Nullable Integer line, boolean known) {
  /** What becomes of a finding. */
  public enum State {
    OPEN,
    WAIVED,
    KNOWN
  }

  public State state() {
    return !finding.isOpen() ? State.WAIVED : known ? State.KNOWN : State.OPEN;
  }
}
