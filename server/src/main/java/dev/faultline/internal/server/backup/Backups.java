package dev.faultline.internal.server.backup;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.AtomicFile;
import dev.faultline.internal.server.store.Database;
import dev.faultline.internal.server.store.Migrations;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Backs up and restores one store. It needs no server, and may run beside one. */
public final class Backups {
  private final Database database;

  public Backups(Database database) {
    this.database = database;
    // With no server to set up logging, the migrations would report each step on standard output.
    LoggingSystem.get(getClass().getClassLoader()).setLogLevel("org.flywaydb", LogLevel.OFF);
  }

  /** Copies the store as it is at one moment. Only an earlier backup is written over. */
  public Contents write(Path file, Clock clock) {
    if (Files.isRegularFile(file) && file.toFile().length() > 0 && !isBackup(file)) {
      throw new BadInputException(file + " exists, and is not a backup. Choose another name.");
    }
    try (Connection snapshot = database.snapshot()) {
      Tables tables = new Tables(snapshot);
      if (tables.schema() == 0) {
        throw new BadInputException(
            "There is no store in " + database.name() + ". Name yours with --data or --database.");
      }
      BackupFile.Heading heading =
          new BackupFile.Heading(tables.schema(), clock.instant().truncatedTo(ChronoUnit.SECONDS));
      AtomicReference<Contents> written = new AtomicReference<>();
      AtomicFile.writePrivately(file, out -> written.set(copy(tables, heading, out)));
      return requireNonNull(written.get());
    } catch (SQLException failure) {
      throw database.explained(failure);
    }
  }

  private Contents copy(Tables tables, BackupFile.Heading heading, OutputStream out)
      throws IOException {
    BackupFile.Writing writing = new BackupFile.Writing(out, heading);
    Contents.Tally tally = new Contents.Tally(writing);
    try {
      tables.copyTo(tally);
    } catch (SQLException failure) {
      throw database.explained(failure);
    }
    writing.end();
    return tally.contents(heading);
  }

  private static boolean isBackup(Path file) {
    try (BackupFile.Reading reading = new BackupFile.Reading(file)) {
      return reading.heading().isPresent();
    }
  }

  /**
   * Fills an empty store, with all of the backup or none. The tables are made as they were when it
   * was taken, and then upgraded like those of any older store.
   */
  public Contents restore(Path file) {
    try {
      Contents.Tally tally = new Contents.Tally(null);
      BackupFile.Heading heading = read(file, tally);
      try (Connection connection = database.connections().getConnection()) {
        checkEmpty(new Tables(connection));
      }
      Migrations migrations = new Migrations(database);
      if (heading.schema() > migrations.latest()) {
        throw BackupFile.tooNew(file);
      }
      migrations.remakeAt(heading.schema());
      fill(file);
      migrations.bringUpToDate();
      return tally.contents(heading);
    } catch (SQLException failure) {
      throw database.explained(failure);
    }
  }

  private void fill(Path file) throws SQLException {
    try (Connection connection = database.connections().getConnection()) {
      Tables tables = new Tables(connection);
      database.load(
          connection,
          tables.names().stream().map(Tables::quoted).toList(),
          () -> {
            // A server may have started on it meanwhile.
            checkEmpty(tables);
            Insertion insertion = new Insertion(connection);
            read(file, insertion);
            insertion.finish();
          });
    }
  }

  private static BackupFile.Heading read(Path file, BackupFile.Sink sink) throws SQLException {
    try (BackupFile.Reading reading = new BackupFile.Reading(file)) {
      BackupFile.Heading heading =
          reading
              .heading()
              .filter(found -> found.schema() > 0)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          file
                              + " is not a backup, or is damaged. \"faultline backup\" makes one."));
      reading.copyTo(sink);
      return heading;
    }
  }

  private void checkEmpty(Tables tables) throws SQLException {
    if (tables.holdRows()) {
      throw new BadInputException(
          "The store "
              + database.name()
              + " holds data, which a restore never writes over. Name a new folder with --data, or an"
              + " empty database with --database.");
    }
  }
}
