package dev.faultline.internal.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void endsAtItsLastContentOrAtAMergeThatHasSome() {
    Grid grid =
        Grid.named("DFMEA")
            .row("Mode", "S", " ")
            .row("Leaks", 7.0)
            .row()
            .row("")
            .merge("A2:A3")
            .merge("D8:E9")
            .build();

    assertThat(Samples.rows(grid)).containsExactly("Mode|S", "Leaks|7", "");
    assertThat(grid.columnCount()).isEqualTo(2);
    assertThat(grid.merges()).containsExactly(Merge.parse("A2:A3"));
    assertThat(grid.shownAt(2, 0).text()).isEqualTo("Leaks");
    assertThat(grid.cell(50, 50).isEmpty()).isTrue();
  }

  @Test
  void aMergeOfAWholeColumnDoesNotStretchIt() {
    Grid grid =
        Grid.named("DFMEA").row("Pump", "Leaks").row(null, "Stalls").merge("A1:A1048576").build();

    assertThat(grid.merges()).containsExactly(Merge.parse("A1:A2"));
  }

  @Test
  void textsThatLookAlikeAreEqual() {
    assertThat(
            Stream.of("Joint use\u0301", "Joint\u00A0usé ", "\033[32mJoint usé\033[0m")
                .map(Cell::ofText))
        .containsOnly(Cell.ofText("Joint usé"));
  }

  @Test
  void givesAddressesAsASpreadsheetDoes() {
    Grid grid = Grid.named("DFMEA").build();

    assertThat(List.of(grid.address(11, 5), grid.address(0, 26), grid.address(8)))
        .containsExactly("DFMEA!F12", "DFMEA!AA1", "DFMEA!9");
  }

  @Test
  void everyColumnIsFoundAgainByItsLetters() {
    assertThat(IntStream.range(0, Limits.COLUMNS)).allMatch(c -> A1.column(A1.letters(c)) == c);
  }

  @Property(seed = "4")
  void findsTheOneMergeThatCoversACell(@ForAll long seed) {
    Random random = new Random(seed);
    GridBuilder builder = Grid.named("DFMEA").set(19, 9, Cell.ofText("end"));
    for (int i = 0; i < 25; i++) {
      int row = random.nextInt(20);
      int column = random.nextInt(10);
      builder.merge(new Merge(row, column, row + random.nextInt(4), column + random.nextInt(3)));
    }
    Grid grid = builder.build();

    for (int place = 0; place < 200; place++) {
      int row = place / 10;
      int column = place % 10;
      assertThat(grid.mergeAt(row, column).stream().toList())
          .isEqualTo(grid.merges().stream().filter(merge -> merge.covers(row, column)).toList());
    }
  }
}
