package dev.faultline.internal.core.net;

import dev.faultline.internal.core.model.NodeId;

/** A failure mode as a sentence names it. */
public record ModeName(NodeId id, String item, String mode) {
  /** {@code "Leaks" (Seal)} */
  public String words() {
    String name = mode.isBlank() ? "an unnamed failure mode" : '"' + Wordings.oneLine(mode) + '"';
    return item.isBlank() ? name : name + " (" + Wordings.oneLine(item) + ")";
  }
}
