package dev.faultline.internal.formats.form;

/** The kind of thing in a column, which settles how it is aligned and typed. */
public enum Content {
  /** Wording, which wraps. */
  TEXT,
  /** A word or code from a short list. */
  CHOICE,
  /** A rank as the scheme writes it, or whatever the team wrote in its place. */
  RATING,
  NUMBER,
  DATE;

  public boolean isCentred() {
    return this != TEXT;
  }
}
