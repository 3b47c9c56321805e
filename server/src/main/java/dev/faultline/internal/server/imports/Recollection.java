package dev.faultline.internal.server.imports;

import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Inheritance;
import dev.faultline.internal.server.store.Transactions;
import java.time.Clock;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Everyone's remembered mappings. Each person has their own, so none shapes another's import. */
@Component
final class Recollection {
  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;

  Recollection(JdbcClient sql, Transactions transactions, Clock clock) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
  }

  RememberedMappings of(Caller caller) {
    return new RememberedMappings(sql, transactions, clock, caller.key());
  }

  @EventListener
  void passOn(Inheritance heir) {
    sql.sql("UPDATE import_mapping SET account_id = ? WHERE account_id = ?")
        .params(heir.accountId(), Caller.LOCAL.key())
        .update();
  }
}
