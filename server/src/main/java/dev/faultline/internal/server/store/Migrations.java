package dev.faultline.internal.server.store;

import dev.faultline.internal.core.BadInputException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Makes and upgrades a store's tables, by the numbered scripts in {@code db}. Servers that start
 * together take turns, and each script runs once.
 */
public final class Migrations {
  private final Database database;
  private final DataSource connections;

  public Migrations(Database database) {
    this.database = database;
    connections = database.connections();
  }

  /** The number of the last script that this Faultline has. */
  public int latest() {
    return explaining(
        () ->
            Stream.of(configuration().load().info().all())
                .filter(script -> script.getState().isResolved())
                .mapToInt(script -> script.getVersion().getMajor().intValue())
                .max()
                .orElseThrow());
  }

  public void bringUpToDate() {
    migrate(configuration().load());
  }

  /** Gives a store that holds no rows the tables that an earlier or the present Faultline had. */
  public void remakeAt(int script) {
    MigrationVersion target = MigrationVersion.fromVersion(String.valueOf(script));
    Flyway flyway = configuration().target(target).cleanDisabled(false).load();
    if (applied(flyway).anyMatch(each -> each.getVersion().compareTo(target) > 0)) {
      explaining(flyway::clean);
    }
    migrate(flyway);
  }

  private void migrate(Flyway flyway) {
    if (applied(flyway).anyMatch(each -> each.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new BadInputException(
          "The store "
              + database.name()
              + " was written by a newer Faultline. Update Faultline, or choose another with --data or --database.");
    }
    explaining(flyway::migrate);
  }

  private Stream<MigrationInfo> applied(Flyway flyway) {
    return Stream.of(explaining(() -> flyway.info().applied()))
        .filter(script -> script.getVersion() != null);
  }

  private FluentConfiguration configuration() {
    return Flyway.configure()
        .dataSource(connections)
        .locations("db/migration", "db/" + database.dialect())
        .lockRetryCount(-1)
        .loggers("slf4j");
  }

  private <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (FlywayException failure) {
      throw database.explained(failure);
    }
  }
}
