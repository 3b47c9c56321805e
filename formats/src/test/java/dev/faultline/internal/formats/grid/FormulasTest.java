package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.first;
import static dev.faultline.internal.formats.grid.Samples.rows;
import static dev.faultline.internal.formats.grid.Samples.xlsx;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  private static final String SCALES =
      """
      <worksheet><sheetData><row><c t='inlineStr'><is><t>High</t></is></c><c><v>9</v></c></row>
      <row><c t='inlineStr'><is><t>Low</t></is></c><c><f>1+1</f></c></row></sheetData></worksheet>""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      A1*B1*C1                                        | 120
      A1*B1*Z1                                        | 0
      A1*D1                                           | #VALUE!
      (A1+B1)/2-C1^2                                  | -19.5
      PRODUCT(A1:C1)                                  | 120
      MAX(A1:C1)-MIN(A1:C1)+SUM(A1:C1)                | 21
      IF(AND(A1>7,B1>2),"H","L")                      | H
      IF(Z1="","",A1)                                 | ``
      IFERROR(A1/Z1,"none")                           | none
      _xlfn.IFS(A1>8,"H",A1>4,"M")                    | M
      'Our scales'!B1*B1                              | 27
      VLOOKUP(D1,'Our scales'!A:B,2,FALSE)            | 2
      IFERROR(VLOOKUP(D1,Words,2,0),0)                | 2
      INDEX('Our scales'!B1:B2,MATCH("High",'Our scales'!A1:A2,0)) | 9
      D1&amp;"-"&amp;A1                               | Low-8
      IFERROR(OURMACRO(A1),1)                         | (uncomputed)
      IFERROR([1]Other!A1,1)                          | (uncomputed)
      IFERROR(Gone!A1,1)                              | (uncomputed)
      WEBSERVICE(D1)                                  | (uncomputed)
      RANDBETWEEN(1,10)                               | (uncomputed)
      ROUND(A1/B1,2)+ROUNDUP(A1,-1)+TRUNC(A1/B1)      | 14.67
      ROUND(A1/B1,99999999)                           | (uncomputed)
      WORKDAY(1,999999999)                            | (uncomputed)
      FIXED(999999999,999999)                         | (uncomputed)
      DEC2HEX(1,999999999)                            | (uncomputed)
      E1+1                                            | (uncomputed)
      """)
  void computesAFormulaThatHasNoSavedResult(String formula, String result) {
    Grid grid =
        first(
            xlsx(
                "<sheetData><row><c><v>8</v></c><c><v>3</v></c><c><v>5</v></c><c t='inlineStr'><is><t>Low</t></is></c><c><f>"
                    + formula
                    + "</f><v/></c></row></sheetData>",
                "xl/worksheets/two.xml",
                SCALES,
                "xl/workbook.xml",
                Samples.workbook(
                    "<definedName name='Words'>'Our scales'!$A$1:$B$2</definedName>")));

    assertThat(grid.cell(0, 4)).hasToString(result);
  }

  @Test
  void shiftsASharedFormulaToEachOfItsCells() {
    Grid grid =
        first(
            xlsx(
                """
        <sheetData><row><c><v>2</v></c><c><f t='shared' si='0'>A1*$A$1</f></c><c><f t='shared' si='1'>SUM(A$1:A1)+'Our scales'!B1</f></c></row>
        <row><c><v>3</v></c><c><f t='shared' si='0'/></c><c><f t='shared' si='1'/></c></row></sheetData>""",
                "xl/worksheets/two.xml",
                SCALES));

    assertThat(rows(grid)).containsExactly("2|4|11", "3|6|7");
  }

  @Test
  void doesNotTrustTheZeroThatAScriptLeftInPlaceOfAResult() {
    Grid grid =
        first(
            xlsx(
                "<sheetData><row><c><v>4</v></c><c><f>A1*A1</f><v>0</v></c></row></sheetData>",
                "xl/workbook.xml",
                Samples.workbook("<calcPr fullCalcOnLoad='1'/>")));

    assertThat(rows(grid)).containsExactly("4|16");
  }

  @Test
  void anEmptyTextIsNoZero() {
    assertThat(
            rows(
                first(
                    xlsx(
                        "<sheetData><row><c><f>\"\"</f></c><c><f>A1*A1</f></c></row></sheetData>"))))
        .containsExactly("|#VALUE!");
  }

  @Test
  void followsALongChainOfCellsThatComeLater() {
    String chain =
        IntStream.range(2, 5001)
            .mapToObj(next -> "<row><c><f>A" + next + "+1</f></c></row>")
            .collect(Collectors.joining());

    assertThat(
            first(xlsx("<sheetData>" + chain + "<row><c><v>1</v></c></row></sheetData>"))
                .text(0, 0))
        .isEqualTo("5000");
  }

  @Test
  void whatDependsOnAnUncomputedCellIsUncomputedAndANoticeSaysSo() {
    Workbook workbook =
        Workbook.read(
            xlsx(
                "<sheetData><row><c><f>IFERROR(B1,1)</f></c><c><f>C1</f></c><c><f>B1</f></c></row></sheetData>"),
            "circle.xlsx");

    assertThat(rows(workbook)).containsExactly("(uncomputed)|(uncomputed)|(uncomputed)");
    assertThat(workbook.notices())
        .singleElement()
        .asString()
        .startsWith("DFMEA!A1: This formula and 2 more");
  }
}
