package dev.faultline.internal.formats.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AccountingTest {
  @Property(seed = "20260314", tries = 300)
  void noMixOfQuirksChangesANumber(@ForAll long seed) {
    GeneratedSheet sheet = new GeneratedSheet(seed);

    assertThat(Sheets.risks(Sheets.read(sheet.grid))).isEqualTo(sheet.risks);
  }

  @Property(seed = "20260315", tries = 300)
  void everyCellEndsInTheModelOrInANotice(@ForAll long seed) {
    GeneratedSheet sheet = new GeneratedSheet(seed);
    SheetReading reading = Sheets.read(sheet.grid);
    Set<String> kept = valuesByPlace(reading);

    for (int row = sheet.firstBodyRow; row < sheet.grid.rowCount(); row++) {
      if (sheet.furniture.contains(row + 1)) {
        assertThat(String.join("\n", Sheets.notices(reading)))
            .containsAnyOf("FMEA!" + (row + 1) + ":", "row " + (row + 1));
        continue;
      }
      for (int column = 0; column < sheet.grid.width(row); column++) {
        String text = sheet.grid.text(row, column).replace(" - as agreed", "");
        if (!List.of("", "0", "#VALUE!", "\"").contains(text)) {
          boolean repeats =
              text.startsWith("Wording")
                  || sheet.grid.cell(row, column).equals(sheet.grid.cell(row - 1, column));
          assertThat(kept)
              .as(sheet.grid.address(row, column))
              .contains(repeats ? text : sheet.grid.address(row, column) + "=" + text);
        }
      }
    }
  }

  /** Each value alone, and with the cell that the provenance gives for it. */
  private static Set<String> valuesByPlace(SheetReading reading) {
    Set<String> values = new HashSet<>();
    reading
        .analysis()
        .walk(
            node -> {
              for (Field<?> field : node.fields().present()) {
                for (String line : String.valueOf(node.get(field)).split("\n", -1)) {
                  values.add(line);
                  reading
                      .provenance()
                      .cellOf(node, field)
                      .ifPresent(cell -> values.add(cell + "=" + line));
                }
              }
            });
    return values;
  }

  /**
   * Whatever stands in whatever cell, the outcome is a message or a reading that loses no wording.
   */
  @Property(seed = "20260316", tries = 300)
  void aScrambledSheetIsRefusedOrFullyAccountedFor(@ForAll long seed) {
    Grid grid = new GeneratedSheet(seed).grid;
    Random random = new Random(seed);
    List<String> odd =
        List.of(
            "",
            "",
            "0",
            "1\n2",
            "A",
            "II",
            "High",
            "50%",
            "1 in 3",
            "\"",
            "None",
            "-",
            "Total",
            "α",
            "λ",
            "Status",
            "Failure mode",
            "Scheme",
            "1e999",
            "(",
            ":",
            "3/4/26");
    GridBuilder scrambled = Grid.named("FMEA");
    for (int row = 0; row < grid.rowCount(); row++) {
      for (int column = 0; column < grid.columnCount(); column++) {
        scrambled.set(
            row,
            column,
            random.nextInt(5) == 0
                ? Cell.ofText(odd.get(random.nextInt(odd.size())))
                : grid.cell(row, column));
      }
    }
    grid.merges().forEach(scrambled::merge);

    try {
      Set<NodeId> ids = new HashSet<>();
      SheetReading reading = Sheets.read(scrambled.build());
      reading
          .analysis()
          .walk(node -> assertThat(ids.add(node.id())).as("ids are distinct").isTrue());
      assertThat(Sheets.assessed(reading)).allMatch(risk -> risk.risk().source() != null);
      assertThat(lostWordings(reading)).isEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("No FMEA was found");
    }
  }

  /** Floods of notices name only their first cells, so a count stands for the rest. */
  private static List<String> lostWordings(SheetReading reading) {
    Grid grid = reading.layout().grid();
    String notices = reading.notices().toString();
    String kept = valuesByPlace(reading) + notices;
    List<String> lost = new ArrayList<>();
    for (int row = reading.layout().header().last() + 1;
        row < grid.rowCount() && !notices.contains(" more");
        row++) {
      for (int column = 0; column < grid.width(row); column++) {
        String text = grid.text(row, column);
        if (text.startsWith("Wording")
            && !kept.contains(text)
            && !isNamedIn(notices, row, column)) {
          lost.add(grid.address(row, column));
        }
      }
    }
    return lost;
  }

  private static boolean isNamedIn(String notices, int row, int column) {
    Matcher run = Pattern.compile("Rows (\\d+) to (\\d+)").matcher(notices);
    while (run.find()) {
      if (Integer.parseInt(run.group(1)) <= row + 1 && row + 1 <= Integer.parseInt(run.group(2))) {
        return true;
      }
    }
    String named =
        "!"
            + (row + 1)
            + ": This row is left|row "
            + (row + 1)
            + "\\b|\\b"
            + A1.of(row, column)
            + "\\b|apart from the table";
    return Pattern.compile(named).matcher(notices).find();
  }
}
