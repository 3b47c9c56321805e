package dev.faultline.internal.server.downloads;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.csv.WorksheetCsv;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.IOException;
import java.io.OutputStream;

/** The formats in which an analysis can be downloaded. */
enum Download implements Keyword {
  JSON(NativeFile.EXTENSION, "application/json", NativeFile::write),
  CSV(".csv", "text/csv;charset=UTF-8", WorksheetCsv::write);

  interface Writer {
    void write(Analysis analysis, OutputStream out) throws IOException;
  }

  final String extension;
  final String mediaType;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
  final Writer writer;

  Download(String extension, String mediaType, Writer writer) {
    this.extension = extension;
    this.mediaType = mediaType;
    this.writer = writer;
  }
}
