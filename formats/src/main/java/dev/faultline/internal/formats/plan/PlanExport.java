package dev.faultline.internal.formats.plan;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.plan.ControlPlan;
import dev.faultline.internal.core.plan.PlanStart;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.report.PlanReport;
import dev.faultline.internal.formats.report.markup.HtmlReport;
import dev.faultline.internal.formats.report.markup.MarkdownReport;
import dev.faultline.internal.formats.xlsx.PlanWorkbook;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes the control plan of an analysis. */
public final class PlanExport {
  private PlanExport() {}

  /** An analysis with no plan gets the draft that the workbench would start one with. */
  public static List<Notice> write(
      Analysis analysis, OutputFormat format, WriteOptions options, OutputStream out)
      throws IOException {
    List<Notice> notices = new ArrayList<>();
    boolean drafted = !ControlPlan.existsIn(analysis) && !analysis.items().isEmpty();
    if (drafted) {
      notices.add(
          new Notice(
              null,
              "This analysis has no control plan, so this is a draft from its steps, controls and special characteristics. Samples and reaction plans are left to fill in."));
    }
    PlanForm form = PlanForm.of(drafted ? new PlanStart(analysis).analysis() : analysis);
    switch (format) {
      case XLSX -> notices.addAll(PlanWorkbook.write(form, options.revision(), out));
      case PDF -> notices.addAll(PlanReport.writePdf(form, options, out));
      case HTML -> HtmlReport.write(PlanReport.of(form, options), out);
      case MARKDOWN -> MarkdownReport.write(PlanReport.of(form, options), out);
      case NATIVE, CSV -> throw new IllegalArgumentException(format + " has no forms");
    }
    return notices;
  }
}
