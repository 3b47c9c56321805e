package dev.faultline.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Small sound inputs for each target, and words for the fuzzer to splice into them. */
final class Seeds {
  static final String RATED =
      """
      Pump FMEA
      Team:|Design|Date:|03/04/2026
      Item|Function|Failure mode|Effect|S|Cause|O|Controls|D|RPN|Action|Owner|Due|Status|Results|<|<
      ^|^|^|^|^|^|^|^|^|^|^|^|^|^|S|O|D
      Seal|Holds oil|Leaks|Stain|3|Wear/nDirt|2/n3|Test|2|12|Harden/nFilter|Ann 1.2.26||Done/nOpen|3|1|2
      ^|^|^|Fire|4 - High|Cut|1 in 400|"|1||None
      Drive|<|<|<
      Shaft||Snaps|Stops|2|Load|1||3|6|Thicken|Bo|May 3, 2026|Open
      Total|||||||||18
      """;

  private static final List<String> TABLES =
      List.of(
          RATED,
          """
          Item|Failure mode|Local effect|End effect|Severity|Failure rate (FIT)|Alpha|Beta|Time (h)
          Valve|Sticks|No flow|Abort|II|1,500|0.4|50%|20
          |Leaks|Drip||IV|2 x 10^-6 /h|0.6|1|3 min
          """,
          """
          Risk|Severity|Probability|Score
          Wrong dose|Major|Remote|3
          Late dose|Minor|Frequent|4

          Rank|Severity
          1|Minor
          2|Moderate
          3|Major
          """,
          """
          ID|Failure mode|Effect|Severity (1-7)
          F1|Leaks|Stain|5
          F2|Jams|Stop|B
          \fID|Cause|Occurrence|Detection|AP
          F1|Wear|3|4|H
          F2|Dirt|15%|2|L
          """,
          """
          Asset|Risk class|Failure mode|Family|Driver|System impact|User satisfaction|O|D|Treatment
          Model|High|Skews|Fairness|Data|7|5|3|4|Treat
          """,
          "Failure mode|S/O/D|Scheme\nLeaks|4/3/2 = 24|plain-4-5az-3\n");

  private static final String CSV =
      "sep=;\r\nMode;S;Größe\r\n\"Leaks\n\"\"a lot\"\"\";8;=\"0010\"\r\n5\" pipe;\";2,5\r\n";

  private static final String MARKDOWN =
      """
      # Pump
      > | Mode | S |
      > |:--|--:|
      > | **Leaks**<br>a \\| b | ~~8~~ `4` |

      | Jams | [2](x) |
      <!-- a
      b -->
      <table><tr><td>Hums</td></tr></table>
      """;

  private static final String HTML =
      """
      <html><meta charset=latin1><h2>Pump</h2><table><caption>Seal</caption>
      <thead><tr><th colspan=2>Mode<tbody><tr hidden><td rowspan=0><s>8</s>4
      <td><table><tr><td><p>Leaks</table><tr><td rowspan=2>Jams</table>
      """;

  private static final String SPREADSHEET_ML =
      """
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
      <Style ID="a"><NumberFormat Format="Fixed"/></Style><Worksheet Name="A"><Table>
      <Column Index="2" Span="1" Hidden="1"/><Row Index="2"><Cell MergeDown="1" StyleID="a">
      <Data Type="Number">8</Data></Cell><Cell Index="3" Formula="=RC[-2]*R2C1"/>
      <Cell><Data Type="DateTime">2026-03-01T08:00:00</Data></Cell></Row></Table></Worksheet></Workbook>
      """;

  private static final List<String> XLSX =
      List.of(
          """
          <row r="1" hidden="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="1"><v>8</v></c>\
          <c t="s"><v>1</v></c></row><row><c t="inlineStr"><is><t>a&amp;&#233;</t></is></c>\
          <c t="b"><v>1</v></c><c t="d"><v>2026-03-01</v></c></row></sheetData>\
          <mergeCells><mergeCell ref="A1:A2"/></mergeCells>\f<si><t>Leaks</t></si>\
          <si><r><rPr><b/></rPr><t xml:space="preserve">é_x000D_ </t></r><rPh><t>e</t></rPh></si>\f\
          <numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>\
          <fonts><font/><font><strike/></font></fonts>\
          <cellXfs><xf/><xf numFmtId="164" fontId="1"/></cellXfs>""",
          """
          <row><c><v>-1.5E3</v></c><c><f t="shared" si="0">A1*A1</f></c></row><row>\
          <c t="e"><v>#N/A</v></c><c t="str"><f t="shared" si="0"/><v>x</v></c></row></sheetData>""");

  private static final String ODS =
      """
      <document><style name="a"><table-properties display="false"/></style><body><spreadsheet>
      <table name="A" style-name="a"><table-column number-columns-repeated="2" visibility="collapse"/>
      <table-row number-rows-repeated="2"><table-cell value-type="float" value="8"/>
      <table-cell number-rows-spanned="2" number-columns-repeated="2"><p>a<s c="2"/>b<tab/></p></table-cell>
      <table-cell formula="of:=[.A1]*[$A.A2]"/><table-cell value-type="date" date-value="2026-03-01"/>
      </table-row></table></spreadsheet></body></document>
      """;

  private static final String DOCX =
      """
      <p><pStyle val="Heading1"/><t>Pump</t></p><tbl><tr><gridBefore val="1"/>
      <tc><gridSpan val="2"/><vMerge val="restart"/><p><t>a</t><br/><del><t>b</t></del></p></tc></tr>
      <tr><tc><p/></tc><tc><vMerge/></tc><tc><hMerge/><tbl><tr><tc><p><t>c</t></p></tc></tr></tbl></tc></tr></tbl>
      """;

  private Seeds() {}

  static List<byte[]> of(Target target) throws IOException {
    return switch (target) {
      case DELIMITED ->
          List.of(
              CSV.getBytes(UTF_8),
              CSV.getBytes(UTF_16),
              CSV.getBytes(UTF_16LE),
              CSV.getBytes(Charset.forName("windows-1252")),
              "故障モード\t影響\r漏れ\t停止".getBytes(Charset.forName("windows-31j")),
              "a, b, c\n\"x, y\", 2, 3\n".getBytes(UTF_8));
      case MARKUP -> encoded(MARKDOWN, HTML, SPREADSHEET_ML);
      case XLSX -> encoded(XLSX.toArray(String[]::new));
      case ODS -> encoded(ODS);
      case DOCX -> encoded(DOCX);
      case NUMBER_FORMAT ->
          encoded(
              "#,##0.00_);[Red](#,##0.0#);\"-\";@",
              "[>=100]0.0E+00;[<1]0%;General",
              "# ??/??",
              "[$-409]ddd d mmm yyyy h:mm:ss AM/PM",
              "[h]:mm");
      case FORMULA ->
          encoded(
              "A1*$B$1*C1\nD1*D3\nD2",
              "$A$1\nIF(Limit>=8,\"H\"&A2,SUM(FMEA!A:C))",
              "IFERROR(VLOOKUP(A1,A1:C2,2,FALSE),MAX(A1:C1)^2)\nROUND(C2,1)\nTEXT(A1,\"00\")");
      case TABLE -> encoded(TABLES.toArray(String[]::new));
      case NATIVE -> nativeFiles();
      case SCHEME -> schemeFiles();
      case VALUES ->
          encoded("1 in 400", "0.5%", "20 ppm", "3 per 1000 hours", "1e-6 per hour", "2 per year");
    };
  }

  static List<String> tokensFor(Target target) {
    String own =
        switch (target) {
          case DELIMITED -> "\"\" \r\n sep= \uFEFF";
          case MARKUP, XLSX, ODS, DOCX ->
              "<![CDATA[ ]]> <!-- --> <?a ?> &#10; &#x1F600; &lt; xmlns=\"a\" _x0041_ <t/> <v/> /> '";
          case FORMULA ->
              "INDEX( MATCH( OFFSET( INDIRECT( SUMPRODUCT( COUNTIF( CEILING( TEXTJOIN( LARGE( MID("
                  + " ROUNDUP( DATE( WORKDAY( MMULT( A:XFD 1:1048576 {1,2;3,4}";
          default ->
              "1e308 1e-320 null [] {} \"\" /n |^ |< 31.12.2026 12/31/99 2026年3月1日 March ½ ٣";
        };
    String numbers = " 0 -1 16384 1048576 999999999 2147483647 99999999999999999999";
    Stream<String> headings =
        target == Target.TABLE ? Arrays.stream(Meaning.values()).map(Meaning::label) : Stream.of();
    return Stream.concat(Arrays.stream((own + numbers).split(" ", -1)), headings).toList();
  }

  private static List<byte[]> nativeFiles() throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (String table : TABLES) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      NativeFile.writeCompact(Target.analysisOn(table), file);
      files.add(shortened(file));
    }
    return files;
  }

  private static List<byte[]> schemeFiles() throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (Scheme scheme : Schemes.builtIn()) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      SchemeFile.write(scheme, file);
      files.add(shortened(file));
    }
    return files;
  }

  /** Without indents and long descriptions, on which most mutations would be wasted. */
  private static byte[] shortened(ByteArrayOutputStream json) {
    return json.toString(UTF_8)
        .replaceAll("\n *", "")
        .replaceAll("(\"description\": ?\")(?:[^\"\\\\]++|\\\\.)*+", "$1a")
        .getBytes(UTF_8);
  }

  private static List<byte[]> encoded(String... texts) {
    return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
  }
}
