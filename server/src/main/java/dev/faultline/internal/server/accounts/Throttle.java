package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.store.Transactions;
import java.time.Clock;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;

/**
 * Limits guesses at passwords, for each e-mail address, whether or not it has an account, and for
 * each client. An attempt is counted before it is judged, so many at once gain nothing.
 */
@Component
final class Throttle {
  static final int AN_ADDRESS = 10;
  static final int A_CLIENT = 100;
  static final Duration WINDOW = Duration.ofMinutes(15);

  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;

  Throttle(JdbcClient sql, Transactions transactions, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** A refused attempt is not counted, so waiting always helps. */
  void admit(String email, String client) {
    transactions.run(
        () ->
            sql.sql("DELETE FROM sign_in_attempt WHERE first_at <= ?")
                .param(clock.millis() - WINDOW.toMillis())
                .update());
    transactions.run(
        () -> {
          count(ofClient(client), A_CLIENT);
          count(ofAddress(email), AN_ADDRESS);
        });
  }

  /** The attempt was right. The client's other failures still count. */
  void acquit(String email, String client) {
    sql.sql("UPDATE sign_in_attempt SET attempts = attempts - 1 WHERE source_hash = ?")
        .param(ofClient(client))
        .update();
    clear(email);
  }

  void clear(String email) {
    sql.sql("DELETE FROM sign_in_attempt WHERE source_hash = ?").param(ofAddress(email)).update();
  }

  private void count(String source, int most) {
    sql.sql(
            """
            INSERT INTO sign_in_attempt (source_hash, attempts, first_at) VALUES (?, 1, ?)
            ON CONFLICT (source_hash) DO UPDATE SET attempts = sign_in_attempt.attempts + 1
            RETURNING attempts, first_at
            """)
        .params(source, clock.millis())
        .query(
            row -> {
              if (row.getInt("attempts") > most) {
                throw refusal(WINDOW.minusMillis(clock.millis() - row.getLong("first_at")));
              }
            });
  }

  private static ErrorResponseException refusal(Duration wait) {
    long minutes = Math.max(1, wait.plusSeconds(59).toMinutes());
    ErrorResponseException refusal = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
    refusal.setDetail(
        "Too many wrong passwords. Try again in %d %s, or ask an administrator for a link."
            .formatted(minutes, minutes == 1 ? "minute" : "minutes"));
    refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(wait.toSeconds() + 1));
    return refusal;
  }

  private static String ofAddress(String email) {
    return new Secret("address " + Account.folded(email)).hash();
  }

  private static String ofClient(String client) {
    return new Secret("client " + client).hash();
  }
}
