package dev.faultline.internal.server.imports;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Rows;
import dev.faultline.internal.server.store.Transactions;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The corrections that one person made at earlier imports, by the headings of the sheets that they
 * were made for.
 */
final class RememberedMappings {
  /** Each costs one more look at the workbook. */
  private static final int PLACES_TRIED = 10;

  private final JdbcClient sql;
  private final Transactions transactions;
  private final Clock clock;
  private final String account;

  RememberedMappings(JdbcClient sql, Transactions transactions, Clock clock, String account) {
    this.sql = sql;
    this.transactions = transactions;
    this.clock = clock;
    this.account = account;
  }

  /**
   * The options with a remembered mapping filled in, if there is one for the workbook's headings.
   * Those are looked for where they are detected, and then where users have pointed them out.
   */
  Optional<ReadOptions> recall(Workbook workbook, ReadOptions given, Layout detected) {
    return withMapFor(detected, given)
        .or(
            () ->
                placesPointedOut(workbook, given).stream()
                    .distinct()
                    .filter(place -> !place.equals(given))
                    .flatMap(place -> recallAt(workbook, place).stream())
                    .findFirst());
  }

  void remember(Layout layout, boolean withPlace) {
    if (layout.columns().stream().allMatch(column -> column.heading().isEmpty())) {
      return;
    }
    Rows header = withPlace ? layout.header() : null;
    transactions.run(
        () ->
            sql.sql(
                    """
                INSERT INTO import_mapping (account_id, signature, column_map, sheet, header_first, header_last, saved_at)
                VALUES (?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (account_id, signature) DO UPDATE SET
                  column_map = excluded.column_map, sheet = excluded.sheet, header_first = excluded.header_first,
                  header_last = excluded.header_last, saved_at = excluded.saved_at
                """)
                .params(account, layout.signature())
                .param(ColumnMap.of(layout).toString())
                .param(withPlace ? layout.grid().name() : null)
                .param(header == null ? null : header.first())
                .param(header == null ? null : header.last())
                .param(clock.millis())
                .update());
  }

  void forget(Layout layout) {
    transactions.run(
        () ->
            sql.sql("DELETE FROM import_mapping WHERE account_id = ? AND signature = ?")
                .params(account, layout.signature())
                .update());
  }

  private Optional<ReadOptions> recallAt(Workbook workbook, ReadOptions place) {
    try {
      return withMapFor(SheetReader.layout(workbook, place), place);
    } catch (BadInputException noSuchPlaceInThisWorkbook) {
      return Optional.empty();
    }
  }

  /** Sheet and header are fixed too, since a map can make other ones look likelier. */
  private Optional<ReadOptions> withMapFor(Layout layout, ReadOptions options) {
    return sql.sql("SELECT column_map FROM import_mapping WHERE account_id = ? AND signature = ?")
        .params(account, layout.signature())
        .query(String.class)
        .optional()
        .map(
            text ->
                options
                    .withSheet(layout.grid().name())
                    .withHeader(layout.header())
                    .withColumns(within(layout, ColumnMap.parse(text))));
  }

  /** The earlier sheet may have had columns with no heading, which this one lacks. */
  private static ColumnMap within(Layout layout, ColumnMap map) {
    List<String> present =
        ColumnMap.of(layout).entries().stream().map(ColumnMap.Entry::column).toList();
    return new ColumnMap(
        map.entries().stream().filter(entry -> present.contains(entry.column())).toList());
  }

  private List<ReadOptions> placesPointedOut(Workbook workbook, ReadOptions given) {
    return sql.sql(
            """
            SELECT sheet, header_first, header_last FROM import_mapping
            WHERE account_id = ? AND sheet IS NOT NULL
            GROUP BY sheet, header_first, header_last ORDER BY max(saved_at) DESC LIMIT ?
            """)
        .params(account, PLACES_TRIED)
        .query(
            (row, number) ->
                pointedAt(
                    workbook,
                    given,
                    row.getString("sheet"),
                    new Rows(row.getInt("header_first"), row.getInt("header_last"))))
        .list();
  }

  private static ReadOptions pointedAt(
      Workbook workbook, ReadOptions given, String sheet, Rows header) {
    boolean hasSheet = workbook.grids().stream().anyMatch(grid -> grid.name().equals(sheet));
    return given
        .withSheet(given.sheet() == null && hasSheet ? sheet : given.sheet())
        .withHeader(given.header() == null ? header : given.header());
  }
}
