package dev.faultline.internal.server.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tables of a store, as the database itself describes them. */
final class Tables {
  private static final String MIGRATIONS = "flyway_schema_history";

  /** What lasts minutes or days, and must not come back to life with a restore. */
  private static final Set<String> PASSING =
      Set.of("account_session", "account_link", "account_lock", "sign_in_attempt", "import_upload");

  /** In characters. A row may be a few, or a whole approved revision. */
  private static final int FETCHED_AT_ONCE = 4 << 20;

  private final Connection connection;
  private final List<String> all = new ArrayList<>();

  Tables(Connection connection) throws SQLException {
    this.connection = connection;
    String schema = connection.getSchema();
    String[] types = {"TABLE"};
    try (ResultSet table = connection.getMetaData().getTables(null, schema, "%", types)) {
      while (table.next()) {
        // The name of the schema was taken as a pattern.
        if (Objects.equals(schema, table.getString("TABLE_SCHEM"))) {
          all.add(table.getString("TABLE_NAME"));
        }
      }
    }
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  List<String> names() {
    return all.stream()
        .filter(name -> !name.equals(MIGRATIONS) && !PASSING.contains(name))
        .sorted()
        .toList();
  }

  /** The number of the last script that was run; 0 where this is no store. */
  int schema() throws SQLException {
    if (!all.contains(MIGRATIONS)) {
      return 0;
    }
    try (Statement sql = connection.createStatement();
        ResultSet last =
            sql.executeQuery("SELECT max(CAST(version AS INTEGER)) FROM " + MIGRATIONS)) {
      return last.next() ? last.getInt(1) : 0;
    }
  }

  boolean holdRows() throws SQLException {
    for (String name : names()) {
      try (Statement sql = connection.createStatement();
          ResultSet row = sql.executeQuery("SELECT 1 FROM " + quoted(name) + " LIMIT 1")) {
        if (row.next()) {
          return true;
        }
      }
    }
    return false;
  }

  void copyTo(BackupFile.Sink sink) throws SQLException, IOException {
    for (String name : names()) {
      try (Statement sql = connection.createStatement()) {
        sql.setFetchSize(10);
        try (ResultSet rows = sql.executeQuery("SELECT * FROM " + quoted(name))) {
          copy(name, rows, sink);
        }
      }
    }
  }

  private static void copy(String name, ResultSet rows, BackupFile.Sink sink)
      throws SQLException, IOException {
    List<String> columns = new ArrayList<>();
    for (int at = 1; at <= rows.getMetaData().getColumnCount(); at++) {
      columns.add(rows.getMetaData().getColumnName(at));
    }
    sink.table(name, columns);
    int longest = 1_000;
    while (rows.next()) {
      List<@Nullable Object> values = new ArrayList<>();
      for (int at = 1; at <= columns.size(); at++) {
        Object value = rows.getObject(at);
        if (!(value == null
            || value instanceof String
            || value instanceof Integer
            || value instanceof Long)) {
          throw new SQLException("the table " + name + " holds more than text and whole numbers");
        }
        values.add(value);
        longest = Math.max(longest, value instanceof String text ? text.length() : 0);
      }
      rows.setFetchSize(1 + FETCHED_AT_ONCE / longest);
      sink.row(values);
    }
  }
}
