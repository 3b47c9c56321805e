package dev.faultline.internal.core.change;

import dev.faultline.internal.core.BadInputException;

/** A change was based on a state of the analysis that has since been altered. */
public final class ConflictException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final transient Change change;

  ConflictException(Change change, String message) {
    super(message);
    this.change = change;
  }

  /** The change that was refused. */
  public Change change() {
    return change;
  }
}
