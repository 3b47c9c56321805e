package dev.faultline.internal.formats.grid;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;

/** Reads delimited text. */
final class CsvReader {
  private CsvReader() {}

  static void read(Reading reading) throws IOException {
    GridBuilder grid = reading.addSheet(reading.baseName());
    try (var records =
        de.siegmar.fastcsv.reader.CsvReader.builder()
            .detectBomHeader(true)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(reading.file())) {
      for (CsvRecord record : records) {
        grid.row(record.getFields().toArray());
      }
    }
  }
}
