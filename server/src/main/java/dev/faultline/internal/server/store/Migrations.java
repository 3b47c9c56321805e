package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;

/** Brings a store's tables up to this version, by the scripts in {@code db/migration}. */
final class Migrations {
  private Migrations() {}

  static void bringUpToDate(DataSource database, String name) {
    Flyway flyway = Flyway.configure().dataSource(database).loggers("slf4j").load();
    if (Stream.of(flyway.info().applied())
        .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new BadInputException(
          "The store "
              + name
              + " was written by a newer Faultline. Update Faultline, or choose another folder with --data.");
    }
    flyway.migrate();
  }
}
