package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.NodeId;

/**
 * One change, in the trade's words.
 *
 * @param row the cause, mode, function or item whose row shows it; the analysis for the header
 * @param subject that row's wording: {@code Seal leaks / Lip worn}
 * @param words what happened there: {@code occurrence 6 to 3}
 */
public record Difference(Change change, Kind kind, NodeId row, String subject, String words) {
  @Override
  public String toString() {
    return subject + ": " + words;
  }
}
