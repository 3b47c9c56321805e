package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.Transactions;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The secrets with which scripts act as a person. */
@Component
final class Tokens {
  /** Its last use is right to within five minutes. */
  record ApiToken(String id, String name, Instant createdAt, @Nullable Instant usedAt) {}

  /** The only time that the secret is shown. */
  record IssuedToken(String id, String secret) {}

  /** So that a person or a scanner who finds one can tell what it is. */
  private static final String PREFIX = "faultline_";

  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;

  Tokens(JdbcClient sql, Transactions transactions, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
  }

  IssuedToken issue(Account account, String name) {
    String id = NodeId.random().value();
    Secret secret = new Secret(PREFIX + Secret.random().text());
    transactions.run(
        () ->
            sql.sql(
                    """
                    INSERT INTO account_token (id, secret_hash, account_id, name, created_at)
                    VALUES (?, ?, ?, ?, ?)
                    """)
                .params(id, secret.hash(), account.id(), Account.checkedName(name), clock.millis())
                .update());
    return new IssuedToken(id, secret.text());
  }

  List<ApiToken> of(Account account) {
    return sql.sql("SELECT * FROM account_token WHERE account_id = ? ORDER BY created_at DESC, id")
        .param(account.id())
        .query(
            (row, number) ->
                new ApiToken(
                    row.getString("id"),
                    row.getString("name"),
                    Instant.ofEpochMilli(row.getLong("created_at")),
                    row.getObject("used_at") == null
                        ? null
                        : Instant.ofEpochMilli(row.getLong("used_at"))))
        .list();
  }

  Optional<Proof> find(Secret secret) {
    return sql.sql(
            """
            SELECT a.*, t.used_at FROM account_token t JOIN account a ON a.id = t.account_id
            WHERE t.secret_hash = ? AND a.disabled = 0
            """)
        .param(secret.hash())
        .query((row, number) -> Proof.read(row))
        .optional();
  }

  Optional<Account> use(Secret secret) {
    Optional<Proof> found = find(secret);
    if (found.isPresent() && found.get().isDueForNoting(clock)) {
      transactions.run(
          () ->
              sql.sql("UPDATE account_token SET used_at = ? WHERE secret_hash = ?")
                  .params(clock.millis(), secret.hash())
                  .update());
    }
    return found.map(Proof::account);
  }

  void revoke(Account account, String id) {
    int revoked =
        transactions.get(
            () ->
                sql.sql("DELETE FROM account_token WHERE account_id = ? AND id = ?")
                    .params(account.id(), id)
                    .update());
    if (revoked == 0) {
      throw new NotFoundException("You have no such token. It may be revoked already.");
    }
  }

  void revokeAllOf(Account account) {
    sql.sql("DELETE FROM account_token WHERE account_id = ?").param(account.id()).update();
  }
}
