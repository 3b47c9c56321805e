package dev.faultline.internal.core;

/**
 * Something the user gave cannot be used. The message is written for them: what is wrong, where,
 * and what to do. It is shown as it is, with no stack trace.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
