package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.RevisionStamp;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.plan.PlanForm;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The control plan as a workbook of one sheet. It carries no ids: it comes back like any team's
 * plan.
 */
public final class PlanWorkbook {
  private static final String NAME = "Control plan";
  private static final int TEMPLATE_ROWS = 30;

  private PlanWorkbook() {}

  /** Leaves the stream open, and says which cells could not hold their text. */
  public static List<Notice> write(
      PlanForm form, @Nullable RevisionStamp revision, OutputStream out) throws IOException {
    List<PlanForm.FormHeading> headings = form.headings();
    int[] widths = headings.stream().mapToInt(PlanForm.FormHeading::width).toArray();
    HeaderBlock header =
        new HeaderBlock(Form.CONTROL_PLAN, form.analysis(), form.header(), widths, revision);
    int firstRow = header.rowCount() + 3;
    try (WorkbookXml workbook = new WorkbookXml(out)) {
      SheetXml sheet = workbook.sheet(NAME, false);
      sheet.start(widths, firstRow, 2);
      header.write(sheet);
      sheet.row(6);
      writeHeadings(sheet, headings);
      workbook.repeatOnEachPage("'" + NAME + "'!$" + (firstRow - 1) + ":$" + firstRow);
      PlanForm.FormLine blank = new PlanForm.FormLine(Collections.nCopies(widths.length, ""), 1);
      for (PlanForm.FormLine line :
          form.lines().isEmpty() ? Collections.nCopies(TEMPLATE_ROWS, blank) : form.lines()) {
        writeLine(sheet, headings, line);
      }
      sheet.finish(
          SheetXml.Page.A3_LANDSCAPE,
          (revision == null ? "" : revision.brief() + " · ")
              + FormSheet.caption(form.analysis(), Analysis.PLAN_NUMBER));
      return workbook.finish();
    }
  }

  private static void writeHeadings(SheetXml sheet, List<PlanForm.FormHeading> headings)
      throws IOException {
    sheet.row(TextHeight.ONE_LINE);
    for (int from = 0, to = 0; from < headings.size(); from = to) {
      String band = headings.get(from).band();
      while (to < headings.size() && headings.get(to).band().equals(band)) {
        to++;
      }
      sheet.wideCell(from, to - 1, Look.BAND, band.isEmpty() ? null : band);
    }
    sheet.row(2 * TextHeight.ONE_LINE);
    for (int at = 0; at < headings.size(); at++) {
      sheet.cell(at, Look.HEADING, headings.get(at).text());
    }
  }

  /** Each row names its step, so that the sheet can be filtered and sorted. */
  private static void writeLine(
      SheetXml sheet, List<PlanForm.FormHeading> headings, PlanForm.FormLine line)
      throws IOException {
    int height =
        IntStream.range(0, headings.size())
            .map(at -> TextHeight.of(line.cells().get(at), headings.get(at).width()))
            .max()
            .orElse(0);
    sheet.row(Math.min(height, TextHeight.TALLEST_ROW));
    for (int at = 0; at < headings.size(); at++) {
      String text = line.cells().get(at);
      sheet.cell(
          at, headings.get(at).centred() ? Look.CODE : Look.TEXT, text.isEmpty() ? null : text);
    }
  }
}
