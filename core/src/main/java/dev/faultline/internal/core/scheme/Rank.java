package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One step of a scale.
 *
 * @param symbol how the rank is written where a team uses letters or numerals, such as {@code II}
 */
public record Rank(int value, @Nullable String symbol, String label, String description) {
  public Rank {
    if (value < 1 || value > 100) {
      throw new BadInputException("rank " + value + " is not between 1 and 100.");
    }
    if (label.isBlank() || description.isBlank()) {
      throw new BadInputException("rank " + value + " needs a label and a description.");
    }
  }

  /** The symbol where there is one, else the number. */
  public String written() {
    return symbol == null ? String.valueOf(value) : symbol;
  }
}
