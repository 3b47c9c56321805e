package dev.faultline.internal.server.access;

import dev.faultline.internal.core.Keyword;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Who has which role in which analysis. A disabled account's roles are kept, but do not count. */
@Component
public final class Members {
  private final JdbcClient sql;

  Members(JdbcClient sql) {
    this.sql = sql;
  }

  Optional<Role> roleOf(String analysisId, String accountId) {
    return sql.sql(
            """
            SELECT m.role FROM member m JOIN account a ON a.id = m.account_id
            WHERE m.analysis_id = ? AND m.account_id = ? AND a.disabled = 0
            """)
        .params(analysisId, accountId)
        .query((row, number) -> Keyword.parse(Role.class, row.getString(1)))
        .optional();
  }

  Map<String, Role> rolesOf(String accountId) {
    return roles("SELECT analysis_id, role FROM member WHERE account_id = ?", accountId);
  }

  /** By the id of each member's account. */
  public Map<String, Role> of(String analysisId) {
    return roles("SELECT account_id, role FROM member WHERE analysis_id = ?", analysisId);
  }

  private Map<String, Role> roles(String query, String id) {
    Map<String, Role> roles = new HashMap<>();
    sql.sql(query)
        .param(id)
        .query(
            row -> {
              roles.put(row.getString(1), Keyword.parse(Role.class, row.getString(2)));
            });
    return roles;
  }

  /**
   * Makes this account an owner of every analysis whose owners are all disabled, or that has none.
   */
  public void passOwnerlessTo(String accountId) {
    sql.sql(
            """
            SELECT id FROM analysis WHERE id NOT IN (
              SELECT m.analysis_id FROM member m JOIN account a ON a.id = m.account_id
              WHERE m.role = ? AND a.disabled = 0)
            """)
        .param(Role.OWNER.keyword())
        .query((row, number) -> row.getString(1))
        .list()
        .forEach(analysisId -> put(analysisId, accountId, Role.OWNER));
  }

  public void remove(String analysisId, String accountId) {
    sql.sql("DELETE FROM member WHERE analysis_id = ? AND account_id = ?")
        .params(analysisId, accountId)
        .update();
  }

  public void put(String analysisId, String accountId, Role role) {
    sql.sql(
            """
            INSERT INTO member (analysis_id, account_id, role) VALUES (?, ?, ?)
            ON CONFLICT (analysis_id, account_id) DO UPDATE SET role = excluded.role
            """)
        .params(analysisId, accountId, role.keyword())
        .update();
  }
}
