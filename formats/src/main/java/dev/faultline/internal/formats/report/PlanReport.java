package dev.faultline.internal.formats.report;

import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.plan.PlanForm;
import dev.faultline.internal.formats.report.content.Block;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Document;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.pdf.PdfReport;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The control plan as a document of its own: its header, then its table. */
public final class PlanReport {
  private PlanReport() {}

  public static List<Notice> writePdf(PlanForm form, WriteOptions options, OutputStream out)
      throws IOException {
    Report.refusePast(Report.MOST_RISKS_IN_PDF, form.lines().size(), "control plan rows");
    Report.refusePast(Report.MOST_COLUMNS_IN_PDF, form.headings().size(), "control plan columns");
    Report.refusePast(
        Report.MOST_CHARACTERS_IN_PDF,
        form.lines().stream()
            .flatMap(line -> line.cells().stream())
            .mapToLong(String::length)
            .sum(),
        "characters of text");
    return PdfReport.write(of(form, options), out);
  }

  public static Document of(PlanForm form, WriteOptions options) {
    Opening opening =
        new Opening(
            form.analysis(),
            Form.CONTROL_PLAN,
            form.header(),
            LocalDate.now(options.clock()),
            options.revision());
    List<Block> blocks = new ArrayList<>(opening.header());
    blocks.add(
        new Table(
            Table.Role.WORKSHEET,
            form.headings().stream()
                .map(
                    each ->
                        new Column(
                            each.band(),
                            each.text(),
                            each.centred() ? Table.Setting.FIGURE : Table.Setting.TEXT))
                .toList(),
            form.lines().stream().map(line -> cellsOf(form, line)).toList()));
    return new Document(
        opening.title(), opening.footer(), options.clock().instant(), blocks, List.of());
  }

  private static List<Cell> cellsOf(PlanForm form, PlanForm.FormLine line) {
    return IntStream.range(0, line.cells().size())
        .mapToObj(
            at ->
                Cell.of(line.cells().get(at))
                    .spanning(form.headings().get(at).ofStep() ? line.stepRows() : 1))
        .toList();
  }
}
