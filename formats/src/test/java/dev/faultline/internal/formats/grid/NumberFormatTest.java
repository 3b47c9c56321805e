package dev.faultline.internal.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      General                  | 7.0                 | 7
      General                  | 0.30000000000000004 | 0.3
      General                  | 0.000003            | 0.000003
      @                        | 10                  | 10
      0000                     | 10                  | 0010
      "OP"-000                 | 20                  | OP-020
      00\\.00                  | 105                 | 01.05
      0                        | 2.5                 | 3
      0.00                     | 1.005               | 1.01
      0.0#                     | 3                   | 3.0
      #.##                     | 0.5                 | .5
      0%                       | 0.15                | 15%
      0.0%                     | 0.0725              | 7.3%
      #,##0                    | 1234567             | 1,234,567
      0.0,"k"                  | 12500               | 12.5k
      0.00E+00                 | 0.000003            | 3.00E-06
      0.0E+00                  | 9.99                | 1.0E+01
      ?/???                    | 0.0025              | 1/400
      '# ?/?'                  | 2.5                 | 2 1/2
      0                        | -4                  | -4
      0_);[Red](0)             | -4                  | (4)
      0;-0;"-"                 | 0                   | -
      0;-0;;@                  | 0                   | 0
      ;;;                      | 8                   | 8
      [>=100]"high";0          | 120                 | high
      [>=100]"high";0          | 12                  | 12
      [$€-407] #,##0.00        | 5                   | € 5.00
      General" days"           | 3                   | 3 days
      0 "days"                 | 3                   | 3 days
      h:mm AM/PM               | 0.75                | 6:00 PM
      [h]:mm                   | 1.5                 | 36:00
      mm:ss                    | 0.001               | 01:26
      yyyy-mm-dd               | 0                   | 0
      """)
  void showsANumberAsASpreadsheetDoes(String code, double value, String shown) {
    Cell cell = NumberFormat.of(164, code, DateSystem.FROM_1900).cellOf(value);

    assertThat(cell.text()).isEqualTo(shown);
    assertThat(cell.number()).hasValue(value);
    assertThat(cell.date()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dd.mm.yyyy                   | FROM_1900 | 45747    | 31.03.2025             | 2025-03-31
      dd.mm.yyyy                   | FROM_1904 | 44285    | 31.03.2025             | 2025-03-31
      [$-409]d\\-mmm\\-yy;@        | FROM_1900 | 45747    | 31-Mar-25              | 2025-03-31
      dddd, mmmm d, yyyy           | FROM_1900 | 45747    | Monday, March 31, 2025 | 2025-03-31
      yyyy"年"m"月"d"日"           | FROM_1900 | 45747    | 2025年3月31日          | 2025-03-31
      m/d/yy h:mm                  | FROM_1900 | 45747.75 | 3/31/25 18:00          | 2025-03-31
      YYYY-MM-DD                   | FROM_1900 | 1        | 1900-01-01             | 1900-01-01
      """)
  void knowsADateByItsFormat(
      String code, DateSystem dates, double serial, String shown, LocalDate date) {
    Cell cell = NumberFormat.of(164, code, dates).cellOf(serial);

    assertThat(cell.text()).isEqualTo(shown);
    assertThat(cell.date()).contains(date);
  }

  @Property(seed = "7", tries = 2000)
  void noFormatLosesTheNumber(@ForAll("codes") String code, @ForAll double value) {
    assertThat(NumberFormat.of(164, code, DateSystem.FROM_1900).cellOf(value).number())
        .hasValue(value);
  }

  @Provide
  Arbitrary<String> codes() {
    return Arbitraries.strings().withChars("00##?.,%/;E+-\"\\_*[]<=1hmsdy@$ ").ofMaxLength(10);
  }
}
