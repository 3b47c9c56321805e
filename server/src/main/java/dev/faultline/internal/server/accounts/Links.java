package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.store.NotFoundException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** One-time links, each of which lets its holder set the password of one account. */
@Component
final class Links {
  /** The secret is in the fragment, which a browser sends to no server or proxy. */
  record OneTimeLink(String url, Instant expiresAt) {}

  /** It has no account where it makes the first administrator. */
  record Link(@Nullable String accountId) {}

  static final Duration INVITATION = Duration.ofDays(7);
  static final Duration ANY_OTHER = Duration.ofDays(1);

  private final JdbcClient sql;
  private final Clock clock;

  Links(JdbcClient sql, Clock clock) {
    this.sql = sql;
    this.clock = clock;
  }

  /** The account's earlier link stops working. */
  OneTimeLink issue(@Nullable Account account, @Nullable String issuerId, String origin) {
    Secret secret = Secret.random();
    Instant expiry =
        Instant.ofEpochMilli(clock.millis())
            .plus(account != null && account.invited() ? INVITATION : ANY_OTHER);
    sql.sql("DELETE FROM account_link WHERE expires_at <= ?").param(clock.millis()).update();
    if (account != null) {
      cancelFor(account);
    }
    sql.sql(
            """
            INSERT INTO account_link (secret_hash, account_id, issuer_id, expires_at)
            VALUES (?, ?, ?, ?)
            """)
        .param(secret.hash())
        .param(account == null ? null : account.id())
        .param(issuerId)
        .param(expiry.toEpochMilli())
        .update();
    return new OneTimeLink(origin + "/welcome#" + secret.text(), expiry);
  }

  Link get(Secret secret) {
    return sql.sql("SELECT account_id FROM account_link WHERE secret_hash = ? AND expires_at > ?")
        .params(secret.hash(), clock.millis())
        .query((row, number) -> new Link(row.getString("account_id")))
        .optional()
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This link has been used, replaced or has expired. Ask an administrator for a"
                        + " new one."));
  }

  /** Once there is any account, the links for a first administrator go too. */
  void cancelFor(Account account) {
    sql.sql("DELETE FROM account_link WHERE account_id = ? OR account_id IS NULL")
        .param(account.id())
        .update();
  }

  /** A former administrator may have kept a copy of each. */
  void cancelIssuedBy(Account account) {
    sql.sql("DELETE FROM account_link WHERE issuer_id = ?").param(account.id()).update();
  }
}
