package dev.faultline.internal.formats.sheet;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.layout.TableFinder;
import dev.faultline.internal.formats.sheet.rows.RowReader;
import dev.faultline.internal.formats.sheet.scales.Scales;
import dev.faultline.internal.formats.sheet.title.TitleBlock;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the FMEA in a workbook. */
public final class SheetReader {
  private static final long BYTES_PER_ROW = 600;
  private static final long BYTES_PER_CELL = 100;
  private static final int USUALLY_FILLED = 20;

  private SheetReader() {}

  /** Loads the vocabulary and the schemes on another core, to be ready when the cells are read. */
  public static void prepare() {
    Thread loader =
        new Thread(
            () -> {
              Heading.ofExact("Failure mode");
              Schemes.builtIn();
            },
            "vocabulary");
    loader.setDaemon(true);
    loader.start();
  }

  /**
   * The best guess at the table, even where that is no FMEA: the user can then correct it.
   *
   * @throws BadInputException if the file holds no table, or the options name a sheet or a column
   *     that is not there
   */
  public static Layout layout(Workbook workbook, ReadOptions options) {
    return finder(workbook, options).layout();
  }

  /**
   * Reads the analysis.
   *
   * @param fileName gives the title where the sheet has none
   * @throws BadInputException if there is no FMEA; the message does not name the file
   */
  public static SheetReading read(Workbook workbook, ReadOptions options, String fileName) {
    TableFinder finder = finder(workbook, options);
    Table table = finder.table(!options.columns().entries().isEmpty());
    checkRoomFor(table, Runtime.getRuntime().maxMemory());
    Notices notices = new Notices();
    Dates dates = new Dates();
    for (int column : table.columns(Meaning::mayHoldDates)) {
      table.lines().forEach(line -> dates.learnFrom(line.cell(column)));
    }
    TitleBlock title = new TitleBlock(workbook, finder, fileName, dates, notices);
    Scales scales =
        Scales.of(
            table,
            workbook,
            finder,
            new Scales.Hints(options.scheme(), title.schemeId(), title.wording()),
            notices);
    RowReader.Result rows = RowReader.read(table, scales, dates, title.addresses(), notices);
    scales.noteWords();
    if (table.lines().isEmpty()) {
      notices.add(
          finder.layout().grid().name(),
          "The form is empty: no failure stands under its headings.");
    }
    Fields header =
        title
            .fields()
            .with(Analysis.SCHEME, scales.scheme())
            .with(Analysis.VERDICTS_WITHHELD, scales.withheld());
    return new SheetReading(
        new Analysis(header, rows.columns(), List.of(), rows.items()),
        Stream.of(workbook.notices(), finder.notices(), notices.toList())
            .flatMap(List::stream)
            .toList(),
        finder.layout(),
        rows.provenance());
  }

  /** With a heap that is nearly full, Java would labour for minutes before giving up. */
  static void checkRoomFor(Table table, long heap) {
    int known = table.columns(meaning -> meaning != Meaning.EXTRA).length;
    long needed =
        table.lines().size() * (BYTES_PER_ROW + BYTES_PER_CELL * Math.min(known, USUALLY_FILLED));
    if (needed > heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The table has %,d rows, too many for the %,d MB of memory that Java was given. Split it, or give Java more, as in FAULTLINE_OPTS=-Xmx%dg.",
              table.lines().size(),
              heap >> 20,
              ((needed * 3 / 2) >> 30) + 1));
    }
  }

  private static TableFinder finder(Workbook workbook, ReadOptions options) {
    return new TableFinder(workbook, options.sheet(), options.header(), options.columns());
  }
}
