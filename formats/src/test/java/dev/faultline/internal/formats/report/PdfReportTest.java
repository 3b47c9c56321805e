package dev.faultline.internal.formats.report;

import static dev.faultline.internal.formats.report.PrintedPdf.unspaced;
import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Worksheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PdfReportTest {
  @ParameterizedTest
  @MethodSource("dev.faultline.internal.formats.report.Reports#examples")
  void everyCellOfAnExampleIsPrinted(Path example) throws IOException {
    Analysis analysis = Reports.read(example);
    Worksheet worksheet = Worksheet.of(analysis, Form.defaultFor(analysis.scheme()));
    String printed = unspaced(String.join("", PrintedPdf.of(analysis).worksheet()));

    for (FormRow row : worksheet.rows()) {
      worksheet.cells(row).forEach(cell -> assertThat(printed).contains(unspaced(cell.text())));
    }
  }

  @Test
  void eachPageIsNumberedAndRepeatsTheHeaderAndTheCellsThatSpanIt() throws IOException {
    Object[] causes =
        IntStream.range(0, 200).mapToObj(at -> cause("Reason" + at + ".", 4)).toArray();
    PrintedPdf pdf = PrintedPdf.of(ofModes("generic-5", mode("Drips", causes)));

    assertThat(pdf.worksheet())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            page ->
                assertThat(unspaced(page)).contains("Potentialcauseoffailure", "Seal", "Drips"));
    for (int page = 0; page < pdf.pages.size(); page++) {
      assertThat(unspaced(pdf.pages.get(page)))
          .contains("Pump·2027-03-01", "Page" + (page + 1) + "of" + pdf.pages.size());
      assertThat(pdf.papers.get(page).getWidth()).isGreaterThan(pdf.papers.get(page).getHeight());
    }
  }

  @Property(seed = "6", tries = 6, shrinking = ShrinkingMode.OFF)
  void noWordIsLostHoweverSpansAndLongCellsFallOnThePages(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>();
    java.util.function.Supplier<String> text =
        () -> {
          int first = words.size();
          int count = 1 + random.nextInt(random.nextInt(6) == 0 ? 700 : 30);
          IntStream.range(0, count).forEach(at -> words.add("w" + (first + at) + "x"));
          return String.join(" ", words.subList(first, words.size()));
        };
    List<Node> modes = new ArrayList<>();
    for (int mode = 0; mode < 4; mode++) {
      List<Object> parts = new ArrayList<>(List.of(effect(text.get(), 3)));
      for (int cause = random.nextInt(5); cause > 0; cause--) {
        Object[] actions =
            Stream.generate(
                    () -> node(Kind.ACTION, text.get(), is(Action.STATUS, ActionStatus.COMPLETED)))
                .limit(random.nextInt(3))
                .toArray();
        parts.add(cause(text.get(), 2, actions));
      }
      modes.add(mode(text.get(), parts.toArray()));
    }
    PrintedPdf pdf =
        PrintedPdf.of(analysis("generic-5", item(text.get(), modes.toArray(Node[]::new))));

    String printed = String.join("", pdf.worksheet());
    assertThat(words).filteredOn(word -> !printed.contains(word)).isEmpty();
  }

  @Test
  void aWordLongerThanAPageIsBrokenAndPrintedWhole() throws IOException {
    PrintedPdf pdf = PrintedPdf.of(ofModes("generic-5", mode("Ж".repeat(12_000))));

    assertThat(String.join("", pdf.worksheet()).chars().filter(each -> each == 'Ж').count())
        .isEqualTo(12_000);
  }

  @Test
  void thePageGrowsToHoldAsManyColumnsAsAreAllowed() throws IOException {
    List<String> names =
        IntStream.range(0, Report.MOST_COLUMNS_IN_PDF).mapToObj(at -> "Gauge" + at + "x").toList();
    Object[] values = names.stream().map(name -> is(Node.EXTRA.field(name), "in" + name)).toArray();
    List<Object> parts = new ArrayList<>(List.of(item("Seal", rated("Leaks", 8, 6, 4, values))));
    names.forEach(name -> parts.add(node(Kind.COLUMN, name)));
    PrintedPdf pdf = PrintedPdf.of(analysis("automotive-design", parts.toArray()));

    assertThat(names).allSatisfy(name -> assertThat(pdf.worksheet().get(0)).contains("in" + name));
  }

  @ParameterizedTest
  @CsvSource({
    "Těsnění prosakuje; Dichtung läuft aus; Rò rỉ, ",
    "Διαρροή στεγανοποίησης, ",
    "Утечка через ущільнення, ",
    "密封件泄漏 密封件洩漏, SC",
    "シール部からの漏れ（圧力低下）, SC",
    "씰에서 누유 발생, KR",
    "Gap ≤ 0.2 mm ± 5 µm → ⑤, SC"
  })
  void eachScriptIsPrintedWithOnlyTheFontsItNeeds(String text, String font) throws IOException {
    byte[] file = Reports.write(OutputFormat.PDF, Reports.sayingEverywhere(text), Reports.OPTIONS);
    PrintedPdf pdf = new PrintedPdf(file);

    assertThat(unspaced(pdf.worksheet().get(0))).contains(unspaced(text));
    assertThat(pdf.fonts)
        .hasSize(font == null ? 2 : 3)
        .anyMatch(name -> name.contains("+NotoSans" + requireNonNullElse(font, "")));
    assertThat(file.length).isLessThan(300_000);
  }

  @Test
  void japaneseWrapsBetweenCharactersButNotBeforeItsPunctuation() throws IOException {
    String rules = "圧力が下がる。「漏れ」は、不可。".repeat(90);
    PrintedPdf pdf = PrintedPdf.of(analysis("generic-5", is(Analysis.GROUND_RULES, rules)));

    assertThat(pdf.pages.get(0).lines().filter(line -> line.contains("漏")))
        .hasSizeGreaterThan(10)
        .noneMatch(line -> line.matches("[。、」].*|.*「"));
    assertThat(unspaced(pdf.text())).contains(rules);
  }

  @Test
  void charactersThatNoFontHasAreNamed() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Analysis analysis = ofModes("generic-5", mode("Fire 🔥 ש क e\u0301\u200B\u0007"));

    assertThat(OutputFormat.PDF.write(analysis, Reports.OPTIONS, out))
        .singleElement()
        .asString()
        .contains(": ש (U+05E9), क (U+0915), 🔥 (U+1F525). ");
    assertThat(unspaced(new PrintedPdf(out.toByteArray()).text()))
        .contains("Fire\uFFFD\uFFFD\uFFFDé");
  }

  @Test
  void markupIsPrintedAsItWasTyped() throws IOException {
    String text = "<img src=x.png> ) Tj \\ (&amp;";

    assertThat(unspaced(PrintedPdf.of(Reports.sayingEverywhere(text)).worksheet().get(0)))
        .contains(unspaced(text));
  }

  @ParameterizedTest
  @EnumSource(value = Form.class, mode = EnumSource.Mode.EXCLUDE, names = "CONTROL_PLAN")
  void anEmptyAnalysisGivesTheBlankForm(Form form) throws IOException {
    PrintedPdf pdf =
        new PrintedPdf(
            Reports.write(OutputFormat.PDF, analysis("ethical"), Reports.OPTIONS.withForm(form)));

    assertThat(pdf.pages.get(0)).contains(form.title(), "No failure mode is recorded yet.");
    assertThat(unspaced(pdf.worksheet().get(0))).containsIgnoringCase("failuremode");
  }

  @Test
  void tooManyRisksAreRefusedAndTheOldFileStays(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("old.pdf"), "old");
    Node[] modes = Stream.generate(() -> mode("Leaks")).limit(5_001).toArray(Node[]::new);

    assertThatThrownBy(
            () -> OutputFormat.PDF.save(ofModes("generic-5", modes), Reports.OPTIONS, file))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "This analysis has 5,001 risks; a PDF takes up to 5,000. Save it as .xlsx instead.");
    assertThat(file).hasContent("old");
  }
}
