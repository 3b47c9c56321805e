package dev.faultline.internal.formats.sheet;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.layout.Layout;
import dev.faultline.internal.formats.sheet.layout.Rows;
import dev.faultline.internal.formats.sheet.layout.SheetColumn;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the FMEA in a workbook. */
public final class SheetReader {
  private SheetReader() {}

  /**
   * The best guess at the table, even where that is no FMEA: the user can then correct it.
   *
   * @throws BadInputException if the options name a sheet or a column that is not there
   */
  public static Layout layout(Workbook workbook, ReadOptions options) {
    Grid grid =
        workbook.grids().stream()
            .filter(each -> options.sheet() == null || each.name().equals(options.sheet()))
            .findFirst()
            .orElseThrow(() -> new BadInputException("There is no such sheet."));
    Rows header = requireNonNullElse(options.header(), new Rows(0, 0));
    List<SheetColumn> columns = new ArrayList<>();
    for (int column = 0; column < grid.columnCount(); column++) {
      String heading = grid.text(header.last(), column);
      Meaning meaning = Meaning.EXTRA;
      for (Meaning each : Meaning.values()) {
        meaning =
            heading.equalsIgnoreCase(each.label())
                    || heading.equalsIgnoreCase(each.words())
                    || heading.equalsIgnoreCase(each.words() + "s")
                ? each
                : meaning;
      }
      columns.add(new SheetColumn(column, heading, meaning));
    }
    return new Layout(
        grid, header, new Rows(header.last() + 1, grid.rowCount() - 1), columns, List.of());
  }

  /**
   * Reads the analysis.
   *
   * @param fileName gives the title where the sheet has none
   * @throws BadInputException if there is no FMEA; the message does not name the file
   */
  public static SheetReading read(Workbook workbook, ReadOptions options, String fileName) {
    Layout layout = layout(workbook, options);
    if (!layout.isFmea()) {
      throw new BadInputException("No FMEA was found: no sheet has a column \"Failure mode\".");
    }
    List<Item> items = new ArrayList<>();
    for (int row = layout.body().first(); row <= layout.body().last(); row++) {
      items.add(item(layout, row));
    }
    Fields fields =
        Analysis.blank(fileName, requireNonNullElse(options.scheme(), Schemes.standard())).fields();
    return new SheetReading(
        new Analysis(fields, List.of(), List.of(), items),
        workbook.notices(),
        layout,
        new Provenance() {
          @Override
          public Optional<String> cellOf(Node node, Field<?> field) {
            return Optional.empty();
          }

          @Override
          public Optional<String> cellOf(Node node, Meaning meaning) {
            return Optional.empty();
          }

          @Override
          public Optional<String> rowOf(Node node) {
            return Optional.empty();
          }

          @Override
          public Set<Meaning> meanings() {
            return layout.columns().stream().map(SheetColumn::meaning).collect(Collectors.toSet());
          }
        });
  }

  private static Item item(Layout layout, int row) {
    NodeId id = NodeId.ROOT.child(Kind.ITEM, "", row);
    Control control =
        new Control(
            id.child(Kind.CONTROL, "", 0),
            text(layout, row, Meaning.DETECTION_CONTROL)
                .with(Control.DETECTION, rating(layout, row, Meaning.DETECTION)));
    Cause cause =
        new Cause(
            id.child(Kind.CAUSE, "", 0),
            text(layout, row, Meaning.CAUSE)
                .with(Cause.SOURCE, layout.grid().address(row))
                .with(Cause.OCCURRENCE, rating(layout, row, Meaning.OCCURRENCE)),
            List.of(control),
            List.of());
    Effect effect =
        new Effect(
            id.child(Kind.EFFECT, "", 0),
            text(layout, row, Meaning.EFFECT)
                .with(Effect.SEVERITY, rating(layout, row, Meaning.SEVERITY)));
    FailureMode mode =
        new FailureMode(
            id.child(Kind.MODE, "", 0),
            text(layout, row, Meaning.MODE),
            List.of(effect),
            List.of(cause));
    Function function =
        new Function(
            id.child(Kind.FUNCTION, "", 0), text(layout, row, Meaning.FUNCTION), List.of(mode));
    return new Item(id, text(layout, row, Meaning.ITEM), List.of(function), List.of());
  }

  private static Fields text(Layout layout, int row, Meaning meaning) {
    return Fields.of(
        Node.TEXT,
        layout.column(meaning).map(column -> layout.grid().text(row, column.index())).orElse(""));
  }

  private static @Nullable Rating rating(Layout layout, int row, Meaning meaning) {
    String text = text(layout, row, meaning).get(Node.TEXT);
    return text == null
        ? null
        : text.matches("[0-9]{1,3}")
            ? Rating.of(Integer.parseInt(text))
            : new Rating.Unreadable(text);
  }
}
