package dev.faultline.internal.server.access;

import dev.faultline.internal.server.store.Transactions;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Lets one change of accounts or roles run at a time, on all servers. Otherwise two owners, or two
 * administrators, could each remove the other.
 */
@Component
public final class AccessLock {
  private final JdbcClient sql;
  private final Transactions transactions;

  AccessLock(JdbcClient sql, Transactions transactions) {
    this.sql = sql;
    this.transactions = transactions;
  }

  /** The work is one transaction. */
  public <T> T get(Supplier<T> work) {
    return transactions.get(
        () -> {
          sql.sql("INSERT INTO account_lock (id) VALUES (1) ON CONFLICT (id) DO UPDATE SET id = 1")
              .update();
          return work.get();
        });
  }

  public void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }
}
