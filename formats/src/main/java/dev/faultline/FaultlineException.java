package dev.faultline;

/** A file or a scheme cannot be used. The message says why, in words meant for its owner. */
public final class FaultlineException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FaultlineException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
