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
    Map<String, Role> roles = new HashMap<>();
    sql.sql("SELECT analysis_id, role FROM member WHERE account_id = ?")
        .param(accountId)
        .query(
            row -> {
              roles.put(row.getString(1), Keyword.parse(Role.class, row.getString(2)));
            });
    return roles;
  }

  void put(String analysisId, String accountId, Role role) {
    sql.sql(
            """
            INSERT INTO member (analysis_id, account_id, role) VALUES (?, ?, ?)
            ON CONFLICT (analysis_id, account_id) DO UPDATE SET role = excluded.role
            """)
        .params(analysisId, accountId, role.keyword())
        .update();
  }
}
