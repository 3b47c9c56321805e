package dev.faultline.internal.server.store;

/** Carries short messages to the other servers on the same database. With SQLite there are none. */
@FunctionalInterface
public interface Relay {
  /** The application event for a message from another server. */
  record Heard(String message) {}

  /** The application event for the end of a break, in which messages were lost. */
  record Resumed() {}

  /** Within a transaction, the message goes out with the commit or not at all. */
  void send(String message);
}
