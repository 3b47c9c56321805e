package dev.faultline.internal.server.accounts;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.NotFoundException;
import dev.faultline.internal.server.store.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of accounts. Whoever alters it holds the {@code AccessLock}. */
@Component
public final class Accounts {
  private final JdbcClient sql;
  private final Clock clock;

  Accounts(JdbcClient sql, Clock clock) {
    this.sql = sql;
    this.clock = clock;
  }

  /** The ways in which others may write a person down: their name, and their address. */
  public List<String> namesOf(String id) {
    Account account = get(id);
    return List.of(account.name(), account.email());
  }

  boolean exist() {
    return sql.sql("SELECT id FROM account LIMIT 1").query(String.class).optional().isPresent();
  }

  List<Account> byName() {
    return sql.sql("SELECT * FROM account").query((row, number) -> read(row)).list().stream()
        .sorted(
            Comparator.comparing(Account::name, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Account::email))
        .toList();
  }

  Account get(String id) {
    return find("id", id).orElseThrow(() -> new NotFoundException("There is no such account."));
  }

  /** For routes that only someone who is signed in can reach. */
  Account of(Caller caller) {
    return get(requireNonNull(caller.accountId()));
  }

  Optional<Account> withEmail(String email) {
    return find("email", Account.folded(email));
  }

  Optional<Account> withSubject(String subject) {
    return find("subject", subject);
  }

  Optional<String> passwordHashOf(Account account) {
    return text("password_hash", account);
  }

  Optional<String> subjectOf(Account account) {
    return text("subject", account);
  }

  Account add(String email, String name, boolean administrator) {
    String id = NodeId.random().value();
    sql.sql(
            """
            INSERT INTO account (id, email, name, administrator, disabled, created_at)
            VALUES (?, ?, ?, ?, 0, ?)
            """)
        .params(id, vacant(email), Account.checkedName(name), administrator ? 1 : 0, clock.millis())
        .update();
    return get(id);
  }

  /** The provider's user was known by the old address, so the new one has to be proved afresh. */
  void setEmail(Account account, String email) {
    sql.sql("UPDATE account SET email = ?, subject = NULL WHERE id = ?")
        .params(vacant(email), account.id())
        .update();
  }

  void setName(Account account, String name) {
    set("name", Account.checkedName(name), account);
  }

  void setAdministrator(Account account, boolean administrator) {
    set("administrator", administrator ? 1 : 0, account);
  }

  void setDisabled(Account account, boolean disabled) {
    set("disabled", disabled ? 1 : 0, account);
  }

  void setPasswordHash(Account account, String hash) {
    set("password_hash", hash, account);
  }

  void setSubject(Account account, String subject) {
    set("subject", subject, account);
  }

  static Account read(ResultSet row) throws SQLException {
    boolean hasPassword = row.getString("password_hash") != null;
    return new Account(
        row.getString("id"),
        row.getString("email"),
        row.getString("name"),
        row.getInt("administrator") != 0,
        row.getInt("disabled") != 0,
        hasPassword,
        !hasPassword && row.getString("subject") == null);
  }

  private String vacant(String email) {
    String checked = Account.checkedEmail(email);
    if (withEmail(checked).isPresent()) {
      throw new BadInputException(checked + " has an account already.");
    }
    return checked;
  }

  private Optional<Account> find(String column, String value) {
    return sql.sql("SELECT * FROM account WHERE " + column + " = ?")
        .param(StoredText.plain(value))
        .query((row, number) -> read(row))
        .optional();
  }

  private Optional<String> text(String column, Account account) {
    return sql.sql("SELECT %1$s FROM account WHERE id = ? AND %1$s IS NOT NULL".formatted(column))
        .param(account.id())
        .query(String.class)
        .optional();
  }

  private void set(String column, Object value, Account account) {
    sql.sql("UPDATE account SET " + column + " = ? WHERE id = ?")
        .params(value, account.id())
        .update();
  }
}
