package dev.faultline.internal.server.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteException;

/** The store as one SQLite file in the data folder. */
record SqliteStore(Path folder) implements Database {
  static final String FILE = "faultline.db";

  private Path file() {
    return folder.toAbsolutePath().resolve(FILE);
  }

  @Override
  public String name() {
    return file().toString();
  }

  @Override
  public String dialect() {
    return "sqlite";
  }

  @Override
  public boolean hasOneWriter() {
    return true;
  }

  @Override
  public DataSource connections() {
    checkWritable(folder, file());
    return source(configuration());
  }

  @Override
  public HikariDataSource open() {
    new Migrations(this).bringUpToDate();
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(source(configuration()));
    pool.setMinimumIdle(1);
    return pool;
  }

  @Override
  public Connection snapshot() throws SQLException {
    if (!Files.isRegularFile(file())) {
      throw new BadInputException(
          "There is no store in " + folder + ". Name yours with --data or --database.");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(60_000);
    Connection connection = source(config).getConnection();
    connection.setAutoCommit(false);
    return connection;
  }

  @Override
  public void load(Connection connection, List<String> tables, Work filling) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.execute("PRAGMA foreign_keys = OFF");
      connection.setAutoCommit(false);
      filling.run();
      try (ResultSet broken = sql.executeQuery("PRAGMA foreign_key_check")) {
        if (broken.next()) {
          throw new SQLException("a row of " + broken.getString(1) + " has lost its parent");
        }
      }
      connection.commit();
    }
  }

  private DataSource source(SQLiteConfig config) {
    SQLiteDataSource sqlite = new SQLiteDataSource(config);
    // As a URI, so that a question mark in a folder's name is not taken for options.
    sqlite.setUrl("jdbc:sqlite:" + file().toUri().toASCIIString());
    return sqlite;
  }

  private static SQLiteConfig configuration() {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    config.enforceForeignKeys(true);
    config.setBusyTimeout(60_000);
    config.setJournalSizeLimit(16 << 20);
    config.setCacheSize(-32_000);
    config.setGetGeneratedKeys(false);
    return config;
  }

  private static void checkWritable(Path folder, Path file) {
    try {
      create(folder);
      Files.delete(Files.createTempFile(folder, "probe", null));
    } catch (IOException e) {
      String fault = Files.isRegularFile(folder) ? "is a file, not a folder" : "cannot be written";
      throw new BadInputException(
          "The data folder " + folder + " " + fault + ". Choose another with --data.", e);
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new BadInputException(
          "The store " + file + " is read-only. Allow writing, or choose another with --data.");
    }
  }

  /** A folder that we make is for its owner alone. */
  private static void create(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (Files.getFileStore(folder).supportsFileAttributeView("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  @Override
  public BadInputException explained(Exception failure) {
    String fault = "it was not made by this version of Faultline";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLiteException refusal) {
        fault = refusal.getResultCode().message;
      } else if (cause instanceof SQLException other) {
        fault = String.valueOf(other.getMessage());
      }
    }
    return new BadInputException(
        "The store %s cannot be used: %s. Put back a copy, or choose another folder with --data."
            .formatted(name(), fault),
        failure);
  }
}
