package dev.faultline.internal.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGProperty;

/**
 * The address of a PostgreSQL database, as psql or JDBC would take it. No message repeats any of
 * the text that it was read from, since that may hold a password.
 *
 * @param place hosts, ports and the database's name
 * @param options for the driver, with the user and password among them
 */
record PostgresUrl(String place, Map<String, String> options) {
  static final String PASSWORD = "FAULTLINE_DATABASE_PASSWORD";

  private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?:jdbc:)?postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
              + ("(?<place>" + HOST + "(?:," + HOST + ")*/[^/?@&=;\\s]+)")
              + "(?:\\?(?<query>.*))?");

  /** A password within the URL outranks the one given beside it. */
  static PostgresUrl parse(String url, @Nullable String password) {
    Matcher parts = FORM.matcher(url.strip());
    if (!parts.matches()) {
      throw unreadable();
    }
    Map<String, String> options = new HashMap<>();
    if (password != null) {
      options.put("password", password);
    }
    for (String part : List.of("user", "password")) {
      if (parts.group(part) != null) {
        options.put(part, decoded(parts.group(part)));
      }
    }
    for (String option : requireNonNullElse(parts.group("query"), "").split("&", -1)) {
      String[] pair = option.split("=", 2);
      if (pair.length == 2 && PGProperty.forName(pair[0]) != null) {
        options.put(pair[0], decoded(pair[1]));
      } else if (!option.isEmpty()) {
        throw new BadInputException(
            "The database URL has an option that PostgreSQL's JDBC driver does not know. Options"
                + " are spelled as in ?sslmode=verify-full&currentSchema=faultline.");
      }
    }
    return new PostgresUrl(parts.group("place"), options);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      throw unreadable();
    }
  }

  static BadInputException unreadable() {
    return new BadInputException(
        "The database URL cannot be read. Write it as postgresql://USER@HOST:5432/NAME, and put the"
            + " password in "
            + PASSWORD
            + ".");
  }

  @Override
  public String toString() {
    return "postgresql://" + place;
  }
}
