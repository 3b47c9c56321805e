package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.Worksheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the workbook. Rows are streamed, so its size does not depend on the heap. */
public final class XlsxExport {
  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private XlsxExport() {}

  /** Leaves the stream open, and says which cells could not hold their text. */
  public static List<Notice> write(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    Form form = options.formFor(analysis.scheme());
    FormSheet worksheet = new FormSheet(Worksheet.of(analysis, form), options.revision());
    try (WorkbookXml workbook = new WorkbookXml(out)) {
      worksheet.write(workbook);
      new ScalesSheet(analysis).write(workbook);
      new TablesSheet(analysis.scheme(), workbook).write();
      new Origin(analysis, form, options.analysisId(), options.version()).write(workbook);
      return workbook.finish();
    }
  }

  /** An empty form to be filled in. With no form given, it is the one that goes with the scheme. */
  public static void writeTemplate(Scheme scheme, @Nullable Form form, OutputStream out)
      throws IOException {
    OutputFormat.XLSX.write(Analysis.blank("", scheme), WriteOptions.NONE.withForm(form), out);
  }
}
