package dev.faultline.internal.server.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteException;

/** The store as one SQLite file in the data folder. Nothing else knows that it is SQLite. */
final class SqliteStore {
  static final String FILE = "faultline.db";

  private SqliteStore() {}

  static DataSource open(Path folder) {
    Path file = folder.toAbsolutePath().resolve(FILE);
    checkWritable(folder, file);
    SQLiteDataSource sqlite = new SQLiteDataSource(configuration());
    // As a URI, so that a question mark in a folder's name is not taken for options.
    sqlite.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
    try {
      Migrations.bringUpToDate(sqlite, file.toString());
    } catch (FlywayException failure) {
      throw explained(failure, file);
    }
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(sqlite);
    pool.setMinimumIdle(1);
    return pool;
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

  private static BadInputException explained(FlywayException failure, Path file) {
    String fault = "it was not made by this version of Faultline";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLiteException refusal) {
        fault = refusal.getResultCode().message;
      }
    }
    return new BadInputException(
        "The store %s cannot be opened: %s. Put back a copy, or choose another folder with --data."
            .formatted(file, fault),
        failure);
  }
}
