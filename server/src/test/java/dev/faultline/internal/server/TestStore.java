package dev.faultline.internal.server;

import dev.faultline.internal.server.store.Database;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The kinds of store that a test can run on. PostgreSQL is a real server, started when first asked
 * for. With {@code -Dstore=postgresql}, every test that does not choose runs on it.
 */
public enum TestStore {
  SQLITE,
  POSTGRESQL;

  public static final TestStore USUAL =
      valueOf(System.getProperty("store", "sqlite").toUpperCase(Locale.ROOT));

  private static final class Postgres {
    static final EmbeddedPostgres SERVER = start();

    private static EmbeddedPostgres start() {
      try {
        return EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  public static int postgresPort() {
    return Postgres.SERVER.getPort();
  }

  /** Null for SQLite. Otherwise the folder holds the name of a database that was made for it. */
  public @Nullable String url(Path folder) {
    if (this == SQLITE) {
      return null;
    }
    Path note = folder.resolve("database");
    try {
      if (!Files.exists(note)) {
        Files.createDirectories(folder);
        Files.writeString(note, newDatabase(""));
      }
      return Files.readString(note);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns its URL. */
  public static String newDatabase(String options) {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    new JdbcTemplate(Postgres.SERVER.getPostgresDatabase())
        .execute("CREATE DATABASE " + name + " " + options);
    return "postgresql://postgres@127.0.0.1:" + postgresPort() + "/" + name;
  }

  public Database database(Path folder) {
    return Database.of(folder, url(folder), Map.of());
  }

  public Settings settings(Path folder, boolean accounts, Map<String, String> environment) {
    return new Settings("127.0.0.1", 0, folder, url(folder), accounts, environment);
  }
}
