package dev.faultline.internal.server.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;

/** A session or a token that holds, with its account and the time of its last noted use. */
record Proof(Account account, long usedAt) {
  /** Noting every use would make each request a write. */
  private static final Duration NOTED_EVERY = Duration.ofMinutes(5);

  static Proof read(ResultSet row) throws SQLException {
    return new Proof(Accounts.read(row), row.getLong("used_at"));
  }

  boolean isDueForNoting(Clock clock) {
    return clock.millis() - usedAt >= NOTED_EVERY.toMillis();
  }
}
