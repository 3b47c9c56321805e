package dev.faultline.internal.server.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Where a store is kept. All that differs between SQLite and PostgreSQL is behind this. */
public sealed interface Database permits SqliteStore, PostgresStore {
  /** Work on a connection. */
  @FunctionalInterface
  interface Work {
    void run() throws SQLException;
  }

  /** PostgreSQL where there is a URL, and otherwise the folder. Nothing is opened yet. */
  static Database of(Path folder, @Nullable String url, Map<String, String> environment) {
    return url == null
        ? new SqliteStore(folder)
        : new PostgresStore(PostgresUrl.parse(url, environment.get(PostgresUrl.PASSWORD)));
  }

  /** For messages; it never holds a password. */
  String name();

  /** The folder under {@code db} with the scripts that are for this database alone. */
  String dialect();

  /** Whether writers must take turns, whatever they write. */
  boolean hasOneWriter();

  /** Single connections that wait as long as it takes. Makes a data folder that is missing. */
  DataSource connections();

  /** The connections of a server, to a store that has been brought up to date. */
  HikariDataSource open();

  /** A transaction that sees one moment of the store, and holds up no writer. */
  Connection snapshot() throws SQLException;

  /**
   * Runs one transaction that has these tables to itself and may fill them in any order: the keys
   * between them are checked at its end.
   */
  void load(Connection connection, List<String> tables, Work filling) throws SQLException;

  /** Why the store cannot be used, and what to do. */
  BadInputException explained(Exception failure);
}
