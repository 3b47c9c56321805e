package dev.faultline.internal.core.model;

/**
 * What stands in a rating's place. Whether a number is on the scale is for the assessment to say,
 * since the scheme can change while the ratings stay.
 */
public sealed interface Rating {
  static Rating of(int rank) {
    return new Ranked(rank);
  }

  /** A whole number. */
  record Ranked(int rank) implements Rating {
    @Override
    public String toString() {
      return String.valueOf(rank);
    }
  }

  /** A cell that could not be read as a rank, kept as it was written. Its risk is unrated. */
  record Unreadable(String text) implements Rating {
    @Override
    public String toString() {
      return text;
    }
  }
}
