package dev.faultline.internal.formats.xlsx;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook was exported from, kept on a hidden sheet of its own.
 *
 * @param base the whole analysis as it was then
 * @param analysisId the workbench's id for it; null for an export from the command line
 * @param version the workbench's label for that state
 */
public record Origin(
    Analysis base, Form form, @Nullable String analysisId, @Nullable String version) {
  private static final String MARK =
      "Faultline reads this sheet when the workbook comes back. Do not change it.";

  /** Goes up whenever the same analysis would be laid out in other cells than before. */
  private static final String LAYOUT = "1";

  private static final int FIRST_PIECE = 5;
  private static final int PIECE_BYTES = 24_000;
  private static final int LARGEST_BASE = 200 << 20;

  /** The sheet that holds an origin, if the workbook has one. */
  public static Optional<Grid> sheetIn(Workbook workbook) {
    return workbook.grids().stream().filter(grid -> grid.text(0, 0).equals(MARK)).findFirst();
  }

  /** Refuses a sheet that is damaged, or of another layout, with the reason as a clause. */
  public static Origin read(Grid sheet) {
    if (!sheet.text(1, 1).equals(LAYOUT)) {
      throw new BadInputException("it comes from another version of Faultline");
    }
    try {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      for (int row = FIRST_PIECE; row < sheet.rowCount(); row++) {
        packed.writeBytes(Base64.getDecoder().decode(sheet.text(row, 1)));
      }
      byte[] json;
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
        json = in.readNBytes(LARGEST_BASE);
      }
      return new Origin(
          NativeFile.read(json),
          Form.ofWorksheet(sheet.text(2, 1)),
          valueIn(sheet, 3),
          valueIn(sheet, 4));
    } catch (IOException | IllegalArgumentException | BadInputException e) {
      throw new BadInputException("its hidden copy of the analysis is damaged", e);
    }
  }

  private static @Nullable String valueIn(Grid sheet, int row) {
    return sheet.cell(row, 1).isEmpty() ? null : sheet.text(row, 1);
  }

  void write(WorkbookXml workbook) throws IOException {
    SheetXml sheet = workbook.sheet("Faultline", true);
    sheet.start(new int[] {14, 40}, 0, 0);
    writeRow(sheet, MARK, null);
    writeRow(sheet, "Layout", LAYOUT);
    writeRow(sheet, "Form", form.keyword());
    writeRow(sheet, "Analysis", analysisId);
    writeRow(sheet, "Version", version);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed, 1 << 16)) {
      NativeFile.writeCompact(base, out);
    }
    InputStream pieces = new ByteArrayInputStream(packed.toByteArray());
    while (pieces.available() > 0) {
      writeRow(
          sheet, "Content", Base64.getEncoder().encodeToString(pieces.readNBytes(PIECE_BYTES)));
    }
    sheet.finish(SheetXml.Page.A4_PORTRAIT, "");
  }

  private static void writeRow(SheetXml sheet, String label, @Nullable String value)
      throws IOException {
    sheet.row(TextHeight.ONE_LINE);
    sheet.cell(0, Look.SECTION, label);
    sheet.cell(1, Look.SECTION, value);
  }
}
