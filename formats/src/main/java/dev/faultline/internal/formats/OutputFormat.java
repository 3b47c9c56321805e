package dev.faultline.internal.formats;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.csv.WorksheetCsv;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.plan.PlanExport;
import dev.faultline.internal.formats.report.Report;
import dev.faultline.internal.formats.xlsx.XlsxExport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What an analysis can be saved as, told by the end of the file's name. */
public enum OutputFormat {
  NATIVE(NativeFile.EXTENSION, false, OutputFormat::writeNative),
  XLSX(".xlsx", true, XlsxExport::write),
  CSV(".csv", false, OutputFormat::writeCsv),
  MARKDOWN(".md", true, Report::writeMarkdown),
  HTML(".html", true, Report::writeHtml),
  PDF(".pdf", true, Report::writePdf);

  @FunctionalInterface
  private interface Writer {
    List<Notice> write(Analysis analysis, WriteOptions options, OutputStream out)
        throws IOException;
  }

  private final String extension;
  private final boolean hasForms;

  @SuppressWarnings("ImmutableEnumChecker") // Writers are static methods.
  private final Writer writer;

  OutputFormat(String extension, boolean hasForms, Writer writer) {
    this.extension = extension;
    this.hasForms = hasForms;
    this.writer = writer;
  }

  public static OutputFormat of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      if (name.endsWith(format.extension)) {
        return format;
      }
    }
    String extensions =
        Arrays.stream(values()).map(format -> format.extension).collect(joining(", "));
    throw new BadInputException(
        "Cannot tell what to write from the name "
            + file
            + ". End it in one of: "
            + extensions
            + ".");
  }

  public String extension() {
    return extension;
  }

  /** Whether it lays the worksheet out in a form of the user's choice. */
  public boolean hasForms() {
    return hasForms;
  }

  /** Replaces the file whole, or leaves it as it was. */
  public List<Notice> save(Analysis analysis, WriteOptions options, Path file) {
    List<Notice> notices = new ArrayList<>();
    AtomicFile.write(file, out -> notices.addAll(write(analysis, options, out)));
    return notices;
  }

  /** Leaves the stream open, and says what the format could not hold. */
  public List<Notice> write(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    return hasForms && options.form() == Form.CONTROL_PLAN
        ? PlanExport.write(analysis, this, options, out)
        : writer.write(analysis, options, out);
  }

  private static List<Notice> writeNative(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    NativeFile.write(analysis, out);
    return List.of();
  }

  private static List<Notice> writeCsv(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    WorksheetCsv.write(analysis, out);
    return List.of();
  }
}
