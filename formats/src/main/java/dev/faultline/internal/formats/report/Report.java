package dev.faultline.internal.formats.report;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Topic;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.report.content.Document;
import dev.faultline.internal.formats.report.content.Document.Section;
import dev.faultline.internal.formats.report.markup.HtmlReport;
import dev.faultline.internal.formats.report.markup.MarkdownReport;
import dev.faultline.internal.formats.report.pdf.PdfReport;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** The report on one analysis: which sections it has, and in what order. */
public final class Report {
  static final int MOST_RISKS_IN_PDF = 5_000;
  static final int MOST_COLUMNS_IN_PDF = 150;
  static final int MOST_CHARACTERS_IN_PDF = 10_000_000;

  private Report() {}

  public static List<Notice> writePdf(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    refusePast(MOST_RISKS_IN_PDF, Risk.allIn(analysis).size(), "risks");
    refusePast(MOST_COLUMNS_IN_PDF, analysis.columns().size(), "columns of the team's own");
    refusePast(MOST_CHARACTERS_IN_PDF, charactersIn(analysis), "characters of text");
    return PdfReport.write(of(analysis, options, WorksheetSection::of), out);
  }

  public static List<Notice> writeHtml(Analysis analysis, WriteOptions options, OutputStream out)
      throws IOException {
    HtmlReport.write(of(analysis, options, WorksheetSection::of), out);
    return List.of();
  }

  public static List<Notice> writeMarkdown(
      Analysis analysis, WriteOptions options, OutputStream out) throws IOException {
    MarkdownReport.write(of(analysis, options, WorksheetSection::toReadBack), out);
    return List.of();
  }

  private static Document of(
      Analysis analysis, WriteOptions options, Function<Worksheet, Section> layout) {
    LocalDate today = LocalDate.now(options.clock());
    Assessment assessment = Assessment.of(analysis);
    Worksheet worksheet = Worksheet.of(analysis, options.formFor(analysis.scheme()));
    Opening opening =
        new Opening(analysis, worksheet.form(), worksheet.header(), today, options.revision());
    RiskLists risks = new RiskLists(assessment, today);
    CriticalitySections criticality = new CriticalitySections(assessment);
    Set<Topic> columns = options.sheetColumns();
    Audit audit =
        columns == null ? Audit.of(analysis, today) : Audit.ofSheet(analysis, today, columns);
    return new Document(
        opening.title(),
        opening.footer(),
        options.clock().instant(),
        opening.header(),
        List.of(
            opening.groundRules(),
            new Summary(assessment, today).section(),
            risks.top(),
            risks.unrated(),
            risks.beforeAndAfter(),
            risks.openActions(),
            AuditSection.of(analysis, audit.findings()),
            criticality.criticality(),
            criticality.treatments(),
            layout.apply(worksheet),
            new ScalesSection(analysis.scheme()).section()));
  }

  private static long charactersIn(Analysis analysis) {
    long[] count = {0};
    analysis.walk(
        node -> {
          for (Field<?> field : node.fields().present()) {
            count[0] += node.get(field) instanceof String text ? text.length() : 0;
          }
        });
    return count[0];
  }

  static void refusePast(int limit, long size, String what) {
    if (size > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "This analysis has %,d %s; a PDF takes up to %,d. Save it as .xlsx instead.",
              size,
              what,
              limit));
    }
  }
}
