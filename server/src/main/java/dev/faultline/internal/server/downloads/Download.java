package dev.faultline.internal.server.downloads;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.xlsx.XlsxExport;

/** The formats in which an analysis can be downloaded. */
enum Download implements Keyword {
  JSON(OutputFormat.NATIVE, "application/json"),
  CSV(OutputFormat.CSV, "text/csv;charset=UTF-8"),
  XLSX(OutputFormat.XLSX, XlsxExport.MEDIA_TYPE),
  PDF(OutputFormat.PDF, "application/pdf"),
  HTML(OutputFormat.HTML, "text/html;charset=UTF-8"),
  MD(OutputFormat.MARKDOWN, "text/markdown;charset=UTF-8");

  final OutputFormat output;
  final String mediaType;

  Download(OutputFormat output, String mediaType) {
    this.output = output;
    this.mediaType = mediaType;
  }
}
