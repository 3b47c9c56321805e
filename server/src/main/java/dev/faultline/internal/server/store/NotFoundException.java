package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;

/** What was asked for by id is not there. */
public final class NotFoundException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public NotFoundException(String message) {
    super(message);
  }

  static NotFoundException analysis(String id) {
    return new NotFoundException("There is no analysis \"" + id + "\". It may have been deleted.");
  }
}
