package dev.faultline.internal.formats.sheet;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import java.util.List;

/**
 * What was made of a worksheet.
 *
 * @param notices all that was assumed, skipped or unusable, the workbook's own notices included
 */
public record SheetReading(
    Analysis analysis, List<Notice> notices, Layout layout, Provenance provenance) {
  public SheetReading {
    notices = List.copyOf(notices);
  }
}
