package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.store.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Who is signed in, kept in the store so that every server knows and a restart forgets nobody. */
@Component
final class Sessions {
  static final Duration IDLE = Duration.ofHours(12);
  static final Duration LONGEST = Duration.ofDays(14);

  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;

  Sessions(JdbcClient sql, Transactions transactions, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
  }

  /** Part of the transaction in which the person proved who they are. */
  Secret start(Account account) {
    Secret secret = Secret.random();
    long now = clock.millis();
    sql.sql("DELETE FROM account_session WHERE used_at <= ?").param(now - IDLE.toMillis()).update();
    sql.sql(
            """
            INSERT INTO account_session (secret_hash, account_id, created_at, used_at)
            VALUES (?, ?, ?, ?)
            """)
        .params(secret.hash(), account.id(), now, now)
        .update();
    return secret;
  }

  Optional<Proof> find(Secret secret) {
    long now = clock.millis();
    return sql.sql(
            """
            SELECT a.*, s.used_at FROM account_session s JOIN account a ON a.id = s.account_id
            WHERE s.secret_hash = ? AND s.used_at > ? AND s.created_at > ? AND a.disabled = 0
            """)
        .params(secret.hash(), now - IDLE.toMillis(), now - LONGEST.toMillis())
        .query((row, number) -> Proof.read(row))
        .optional();
  }

  /** Finds the session, and keeps it alive. */
  Optional<Account> use(Secret secret) {
    Optional<Proof> found = find(secret);
    if (found.isPresent() && found.get().isDueForNoting(clock)) {
      transactions.run(
          () ->
              sql.sql("UPDATE account_session SET used_at = ? WHERE secret_hash = ?")
                  .params(clock.millis(), secret.hash())
                  .update());
    }
    return found.map(Proof::account);
  }

  void end(Secret secret) {
    transactions.run(
        () ->
            sql.sql("DELETE FROM account_session WHERE secret_hash = ?")
                .param(secret.hash())
                .update());
  }

  void endAllOf(Account account) {
    sql.sql("DELETE FROM account_session WHERE account_id = ?").param(account.id()).update();
  }
}
