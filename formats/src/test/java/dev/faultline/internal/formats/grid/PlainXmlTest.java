package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The scanner must give what the parser gives, wherever it hands over. */
class PlainXmlTest {
  private static final List<String> TEXTS =
      List.of(
          "<t>Leaks</t>",
          "<t xml:space='preserve'> a &amp;lt; b &#233;&#x6F0F;&#10;漏 </t>",
          "<t/>",
          "<r><rPr><b/><sz val='9'/></rPr><t>Seal </t></r>\n<r><t>cut_x000D_\r\nlip</t></r>");
  private static final List<String> ODD_TEXTS =
      List.of(
          "<t>故障</t><rPh><t>コショウ</t></rPh>",
          "<t>a<![CDATA[<b>]]></t>",
          "<!-- <t>no</t> --><t>yes</t>",
          "<x:t xmlns:x='x'>Hums</x:t>");
  private static final List<String> CELLS =
      List.of(
          "<c/>",
          "<c s='1'></c>",
          "<c><v>0</v></c>",
          "<c t='n' s='0'><v>12345678901</v></c>",
          "<c>\n <v>-1.5E-3</v>\n</c>",
          "<c t='s'><v>3</v></c>",
          "<c t='s'><v>0</v></c>",
          "<c t='str'><f>A1&amp;B1</f><v>007</v></c>",
          "<c t='b'><v>1</v></c>",
          "<c><f>Z1*Z2</f><v/></c>",
          "<c><f t='array' ref='A1'>Z1</f></c>",
          "<c t='e' cm='1'><v>#N/A</v></c>");
  private static final List<String> ODD_CELLS =
      List.of(
          "<c t = 's'><v>1</v></c>",
          "<c><v>4</v><extLst><v>5</v></extLst></c>",
          "<!-- <c/> -->",
          "<c\ns='0'><v>6</v></c >");

  @Property(seed = "13", tries = 200)
  void readsAsTheParserAloneDoes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder strings = new StringBuilder();
    StringBuilder sheet = new StringBuilder();
    for (int row = 1; row <= 6; row++) {
      strings.append("<si>").append(pick(random, TEXTS, ODD_TEXTS)).append("</si>");
      sheet.append(
          random.nextBoolean() ? "<row>" : "<row spans='1:4' r='" + 2 * row + "' hidden='1'>");
      sheet.append(pick(random, CELLS, ODD_CELLS)).append(pick(random, CELLS, ODD_CELLS));
      sheet
          .append("<c r='E1' t='inlineStr'><is>")
          .append(pick(random, TEXTS, ODD_TEXTS))
          .append("</is></c></row>");
    }

    Workbook scanned = read("", sheet, strings);
    Workbook parsed = read("<!-- not plain -->", sheet, strings);

    assertThat(rows(scanned)).isEqualTo(rows(parsed));
    assertThat(scanned.notices()).isEqualTo(parsed.notices());
  }

  @Test
  void readsAcrossTheEndsOfItsBufferAndHandsOverARowThatIsLongerThanIt() {
    String row = "<row><c t='inlineStr'><is><t>漏れ</t></is></c><c><v>8</v></c>%s</row>";
    String many = row.formatted("").repeat(10_000);

    assertThat(rows(read("", many + row.formatted("<c/>".repeat(80_000)) + many, "")))
        .hasSize(20_001)
        .containsOnly("漏れ|8");
  }

  private static Workbook read(String opening, CharSequence sheet, CharSequence strings) {
    return Workbook.read(
        Samples.xlsx(
            opening + "<sheetData>" + sheet + "</sheetData>",
            "xl/sharedStrings.xml",
            opening + "<sst count='6'>" + strings + "</sst>"),
        "a.xlsx");
  }

  private static String pick(Random random, List<String> plain, List<String> odd) {
    List<String> choices = random.nextInt(20) == 0 ? odd : plain;
    return choices.get(random.nextInt(choices.size()));
  }
}
