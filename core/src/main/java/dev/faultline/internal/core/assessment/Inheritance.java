package dev.faultline.internal.core.assessment;

import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.core.net.Wordings;

/**
 * Where in the failure net a severity comes from.
 *
 * @param through the mode directly above
 * @param origin the mode whose own effect carries the rating, or still lacks one
 * @param effect the wording of that effect
 */
public record Inheritance(ModeName through, ModeName origin, String effect) {
  /** {@code "Crash", an effect of "No braking" (Bike), through "No pressure" (Brake)} */
  public String words() {
    return (effect.isBlank() ? "" : '"' + Wordings.oneLine(effect) + "\", an effect of ")
        + origin.words()
        + (through.id().equals(origin.id()) ? "" : ", through " + through.words());
  }

  /** As a sentence, for a severity that is known or one that is not. */
  public String sentence(boolean rated) {
    return "Severity flows down from " + words() + (rated ? "." : ", where it is not rated yet.");
  }
}
