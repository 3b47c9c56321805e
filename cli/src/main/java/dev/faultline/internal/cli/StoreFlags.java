package dev.faultline.internal.cli;

import dev.faultline.internal.server.store.Database;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which store a command works on. Either flag outranks both variables. */
final class StoreFlags {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder that holds your analyses. Default: one in your user profile.")
  @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "PostgreSQL instead of a folder: postgresql://USER@HOST/NAME, with the password in"
              + " FAULTLINE_DATABASE_PASSWORD.")
  @Nullable String database;

  Path folder(Terminal terminal) {
    return Optional.ofNullable(data)
        .or(() -> new Variables(terminal.environment()).text("--data").map(Path::of))
        .map(folder -> folder.toAbsolutePath().normalize())
        .orElseGet(() -> Desktop.ofProcess().dataFolder());
  }

  @Nullable String url(Terminal terminal) {
    return database != null || data != null
        ? database
        : new Variables(terminal.environment()).text("--database").orElse(null);
  }

  Database store(Terminal terminal) {
    return Database.of(folder(terminal), url(terminal), terminal.environment());
  }
}
