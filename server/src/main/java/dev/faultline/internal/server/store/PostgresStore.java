package dev.faultline.internal.server.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** The store in a PostgreSQL database, which several servers may share. */
record PostgresStore(PostgresUrl url) implements Database {
  private static final int CONNECTIONS = 16;

  /** How long a request waits for a connection before it is told of the outage. */
  private static final int PATIENCE_MS = 3_000;

  /**
   * An answered edit must be on disk whatever the database's default is, and a server that freezes
   * within an edit must not keep that analysis locked.
   */
  private static final String SESSION =
      """
      SET idle_in_transaction_session_timeout = '60s';
      SELECT set_config('synchronous_commit', 'on', false)
      WHERE current_setting('synchronous_commit') = 'off'
      """;

  @Override
  public String name() {
    return url.toString();
  }

  @Override
  public String dialect() {
    return "postgresql";
  }

  @Override
  public boolean hasOneWriter() {
    return false;
  }

  @Override
  public DataSource connections() {
    DataSource source = source(0);
    checkEncoding(source);
    return source;
  }

  @Override
  public HikariDataSource open() {
    new Migrations(this).bringUpToDate();
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(source(60));
    pool.setMaximumPoolSize(CONNECTIONS);
    pool.setMinimumIdle(2);
    pool.setConnectionTimeout(PATIENCE_MS);
    pool.setValidationTimeout(PATIENCE_MS / 3);
    pool.setInitializationFailTimeout(-1);
    pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    pool.setConnectionInitSql(SESSION);
    return pool;
  }

  @Override
  public Connection snapshot() throws SQLException {
    Connection connection = connections().getConnection();
    connection.setAutoCommit(false);
    connection.setReadOnly(true);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    return connection;
  }

  /** The keys are dropped and made again, which is also much faster than checking row by row. */
  @Override
  public void load(Connection connection, List<String> tables, Work filling) throws SQLException {
    connection.setAutoCommit(false);
    try (Statement sql = connection.createStatement()) {
      sql.execute("LOCK TABLE " + String.join(", ", tables));
      Map<String, String> makingByDropping = new LinkedHashMap<>();
      try (ResultSet key =
          sql.executeQuery(
              """
              SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
                     format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
                            pg_get_constraintdef(c.oid))
              FROM pg_constraint c JOIN pg_namespace n ON n.oid = c.connamespace
              WHERE contype = 'f' AND nspname = current_schema()
              """)) {
        while (key.next()) {
          makingByDropping.put(key.getString(1), key.getString(2));
        }
      }
      sql.execute(String.join(";", makingByDropping.keySet()));
      filling.run();
      sql.execute(String.join(";", makingByDropping.values()));
      sql.execute("ANALYZE " + String.join(", ", tables));
      connection.commit();
    }
  }

  @Override
  public BadInputException explained(Exception failure) {
    String fault = "it holds tables that this Faultline did not make";
    String advice = "Give Faultline an empty database of its own with --database.";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException refusal) {
        String first = String.valueOf(refusal.getMessage()).lines().findFirst().orElse("");
        fault = first.replaceFirst("^(FATAL|ERROR): ", "").replaceFirst("\\.( .*)?$", "");
        advice = adviceFor(String.valueOf(refusal.getSQLState()));
        break;
      }
    }
    return new BadInputException(
        "The database %s cannot be used: %s. %s".formatted(name(), fault, advice));
  }

  private static String adviceFor(String state) {
    if (state.startsWith("28") || state.equals("08004")) {
      return "Check the user, and the password in " + PostgresUrl.PASSWORD + ".";
    } else if (state.equals("3D000")) {
      return "Make it first, with createdb.";
    } else if (state.equals("42501")) {
      return "Make this user its owner.";
    }
    return "Check --database, and that PostgreSQL is running.";
  }

  /** An answer is waited for this many seconds; with 0, for ever. */
  DataSource source(int socketTimeout) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    try {
      source.setUrl("jdbc:" + url);
    } catch (IllegalArgumentException noSuchPort) {
      throw PostgresUrl.unreadable();
    }
    source.setApplicationName("faultline");
    source.setConnectTimeout(5);
    source.setLoginTimeout(10);
    source.setSocketTimeout(socketTimeout);
    source.setTcpKeepAlive(true);
    source.setReWriteBatchedInserts(true);
    // The detail of an error quotes rows, which do not belong in a log.
    source.setLogServerErrorDetail(false);
    url.options()
        .forEach(
            (name, value) -> source.setProperty(requireNonNull(PGProperty.forName(name)), value));
    return source;
  }

  /** In any other encoding, some wording would be refused long after the start. */
  private void checkEncoding(DataSource source) {
    String encoding;
    try (Connection connection = source.getConnection()) {
      encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
    } catch (SQLException failure) {
      throw explained(failure);
    }
    if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
      throw new BadInputException(
          "The database %s is encoded in %s. Make one with createdb --encoding UTF8 --template template0."
              .formatted(name(), encoding));
    }
  }
}
