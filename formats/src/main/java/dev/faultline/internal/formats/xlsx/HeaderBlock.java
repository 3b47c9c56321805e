package dev.faultline.internal.formats.xlsx;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.ValueType;
import dev.faultline.internal.formats.RevisionStamp;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.HeaderEntry;
import dev.faultline.internal.formats.form.Worksheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The title and the labelled values above the worksheet, a few to a row. */
public final class HeaderBlock {
  public static final String TITLE = "Title";
  public static final String SCHEME = "Rating scheme";
  public static final String NOTE = "Fixed values, not formulas";

  /** The workbook can be edited afterwards, and this does not vouch for that. */
  public static final String REVISION = "Status at export";

  private static final int LABEL_WIDTH = 13;
  private static final int VALUE_WIDTH = 36;
  private static final int MOST_IN_A_ROW = 4;

  /** These rows are frozen, and must leave room for the worksheet on a small screen. */
  private static final int TALLEST = 64;

  private record Entry(String label, @Nullable Object value, Look look) {
    Entry(String label, @Nullable Object value) {
      this(label, value, Look.TEXT);
    }
  }

  /**
   * A label in the columns from {@code label}, and its value from {@code value} to {@code last}.
   */
  private record Slot(int label, int value, int last) {}

  private final String title;
  private final int[] widths;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  static HeaderBlock of(Worksheet worksheet, int[] widths, @Nullable RevisionStamp revision) {
    HeaderBlock block =
        new HeaderBlock(
            worksheet.form(), worksheet.analysis(), worksheet.header(), widths, revision);
    block.entries.add(new Entry(SCHEME, worksheet.analysis().scheme().name()));
    String fixed =
        worksheet.columns().stream()
            .filter(column -> LiveFormulas.isSumOverItem(column.figure()))
            .map(FormColumn::heading)
            .collect(joining(", "));
    if (!fixed.isEmpty()) {
      block.entries.add(new Entry(NOTE, fixed));
    }
    return block;
  }

  HeaderBlock(
      Form form,
      Analysis analysis,
      List<HeaderEntry> header,
      int[] widths,
      @Nullable RevisionStamp revision) {
    this.widths = widths;
    title = form.title();
    entries.add(new Entry(TITLE, analysis.get(Analysis.TITLE)));
    if (revision != null) {
      entries.add(new Entry(REVISION, revision.statement()));
    }
    for (HeaderEntry entry : header) {
      Look look = entry.field().type() == ValueType.DATE ? Look.HEADER_DATE : Look.TEXT;
      entries.add(new Entry(entry.label(), entry.value(), look));
    }
    for (int label = 0; slots.size() < MOST_IN_A_ROW; ) {
      int value = after(label, LABEL_WIDTH);
      int end = after(value, VALUE_WIDTH);
      if (width(value, end) < VALUE_WIDTH) {
        break;
      }
      slots.add(new Slot(label, value, end - 1));
      label = end;
    }
  }

  int rowCount() {
    return 1 + (entries.size() + slots.size() - 1) / slots.size();
  }

  void write(SheetXml sheet) throws IOException {
    sheet.row(24);
    sheet.wideCell(0, slots.get(slots.size() - 1).last(), Look.TITLE, title);
    for (int first = 0; first < entries.size(); first += slots.size()) {
      List<Entry> row = entries.subList(first, Math.min(entries.size(), first + slots.size()));
      sheet.row(heightOf(row));
      for (int at = 0; at < row.size(); at++) {
        Slot slot = slots.get(at);
        Entry entry = row.get(at);
        sheet.wideCell(slot.label(), slot.value() - 1, Look.LABEL, entry.label());
        sheet.wideCell(slot.value(), slot.last(), entry.look(), entry.value());
      }
    }
  }

  private int heightOf(List<Entry> row) {
    int height = 0;
    for (int at = 0; at < row.size(); at++) {
      Slot slot = slots.get(at);
      String value = Objects.toString(row.get(at).value(), "");
      height =
          Math.max(height, TextHeight.of(row.get(at).label(), width(slot.label(), slot.value())));
      height = Math.max(height, TextHeight.of(value, width(slot.value(), slot.last() + 1)));
    }
    return Math.min(height, TALLEST);
  }

  /** The first visible column past a stretch of this width. */
  private int after(int from, int width) {
    int end = from;
    while (end < widths.length && (width(from, end) < width || widths[end] == 0)) {
      end++;
    }
    return end;
  }

  private int width(int from, int end) {
    return Arrays.stream(widths, from, end).sum();
  }
}
