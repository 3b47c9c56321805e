package dev.faultline.internal.server;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a server is started with.
 *
 * @param port 0 picks a free one
 * @param dataFolder where the store is kept unless a database is named; made if it is missing
 * @param database the URL of a PostgreSQL database, which may hold a password
 * @param environment the process's variables, for the settings that have no flag
 */
public record Settings(
    String host,
    int port,
    Path dataFolder,
    @Nullable String database,
    boolean accounts,
    Map<String, String> environment) {

  /** Empty where the variable is unset or blank. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  /** Leaves out all that may hold a secret. */
  @Override
  public String toString() {
    return "Settings[" + host + ":" + port + "]";
  }
}
