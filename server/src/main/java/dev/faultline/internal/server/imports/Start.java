package dev.faultline.internal.server.imports;

import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.SheetReader;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Layout;
import java.util.List;
import java.util.Optional;

/**
 * How a sheet is laid out before the user corrects any column.
 *
 * @param remembered whether the options come from an earlier correction
 * @param pointedOut whether a user had to say where the table is
 */
record Start(ReadOptions options, Layout layout, boolean remembered, boolean pointedOut) {

  static Start of(Workbook workbook, ImportChoices choices, RememberedMappings mappings) {
    ReadOptions given = ReadOptions.NONE.withScheme(choices.scheme()).withSheet(choices.sheet());
    Layout layout = SheetReader.layout(workbook, given);
    ImportChoices.HeaderRows header = choices.header();
    if (header != null) {
      given = given.withSheet(layout.grid().name()).withHeader(header.in(layout.grid()));
      layout = SheetReader.layout(workbook, given);
    }
    Optional<ReadOptions> recalled =
        choices.afresh() ? Optional.empty() : mappings.recall(workbook, given, layout);
    boolean pointedOut = given.sheet() != null;
    if (recalled.isEmpty()) {
      return new Start(given, layout, false, pointedOut);
    }
    Layout remembered = SheetReader.layout(workbook, recalled.get());
    boolean elsewhere =
        !remembered.grid().equals(layout.grid()) || !remembered.header().equals(layout.header());
    return new Start(recalled.get(), remembered, true, pointedOut || elsewhere);
  }

  /** Holds the other columns as they were shown, so that one correction alters one column. */
  ReadOptions correctedBy(List<ImportChoices.ColumnChoice> corrections) {
    if (corrections.isEmpty()) {
      return options;
    }
    ColumnMap map = ColumnMap.of(layout);
    for (ImportChoices.ColumnChoice column : corrections) {
      map = map.with(column.index(), column.meaning());
    }
    return options.withSheet(layout.grid().name()).withHeader(layout.header()).withColumns(map);
  }
}
