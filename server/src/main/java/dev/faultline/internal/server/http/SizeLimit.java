package dev.faultline.internal.server.http;

import dev.faultline.internal.formats.grid.Limits;

/** The most that one request may carry. */
public enum SizeLimit {
  UPLOAD(
      Limits.FILE_BYTES,
      "file",
      "Remove what is not part of the FMEA, or split it into several files."),
  BODY(16L << 20, "request", "Send it in several parts.");

  private static final long FORM_FIELDS = 1 << 20;

  private final long bytes;
  private final String subject;
  private final String advice;

  SizeLimit(long bytes, String subject, String advice) {
    this.bytes = bytes;
    this.subject = subject;
    this.advice = advice;
  }

  public long bytes() {
    return bytes;
  }

  /** With room for the form around an uploaded file. */
  public long requestBytes() {
    return this == UPLOAD ? bytes + FORM_FIELDS : bytes;
  }

  public String refusal() {
    return "The " + subject + " is larger than " + (bytes >> 20) + " MB, the limit. " + advice;
  }
}
