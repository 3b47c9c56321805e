package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.action;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static dev.faultline.internal.methods.Nodes.scheme;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.Tier;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.xlsx.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class XlsxExportTest {
  private static AnalysisFile andBack(Analysis analysis, Form form) {
    return AnalysisFile.read(OpenWorkbook.export(analysis, form), "any name", ReadOptions.NONE);
  }

  @Property(seed = "6", tries = 100)
  void xlsxAndBackIsLossless(
      @ForAll long seed, @ForAll(supplier = WorksheetForms.class) Form form) {
    Analysis analysis = new RandomAnalyses(seed).analysis();
    AnalysisFile back = andBack(analysis, form);
    assertThat(back.notices()).isEmpty();
    assertThat(back.analysis()).isEqualTo(analysis);
  }

  @Test
  void eachExampleComesBackFromEachForm() {
    for (Analysis example : Examples.all()) {
      for (Form form : Form.ofWorksheet()) {
        assertThat(andBack(example, form).analysis()).as("%s", form).isEqualTo(example);
      }
    }
  }

  @Test
  void theGeneralImporterGetsTheSameRatingsFromEachForm() {
    SoftAssertions softly = new SoftAssertions();
    for (Analysis example : Examples.all()) {
      for (Form form : Form.ofWorksheet()) {
        AnalysisFile read = new OpenWorkbook(example, form).deleteHiddenSheet().read();
        softly
            .assertThat(Examples.ratingsIn(read.analysis()))
            .as("%s as %s", example.title(), form)
            .isEqualTo(Examples.ratingsIn(example));
        softly.assertThat(read.analysis().scheme()).isEqualTo(example.scheme());
        softly
            .assertThat(read.analysis().columns())
            .noneMatch(column -> column.text().contains("Faultline"));
      }
    }
    softly.assertAll();
  }

  @Test
  void theFormFollowsTheScheme() {
    assertThat(
            Stream.of(
                    "automotive-design",
                    "automotive-process",
                    "simple-3",
                    "mil-std-1629a",
                    "ethical")
                .map(id -> Form.defaultFor(scheme(id))))
        .containsExactly(
            Form.AIAG_VDA_DESIGN,
            Form.AIAG_VDA_PROCESS,
            Form.CLASSIC,
            Form.CRITICALITY,
            Form.ETHICAL_REGISTER);
  }

  @Test
  void theWorkbookSaysWhatItWasExportedFrom() throws IOException {
    Analysis analysis = ofModes("generic-5", rated("Leaks", 4, 3, 2));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OutputFormat.XLSX.write(analysis, WriteOptions.NONE.withOrigin("0012", "7"), out);
    AnalysisFile back = AnalysisFile.read(out.toByteArray(), "a.xlsx", ReadOptions.NONE);
    assertThat(back.origin()).isEqualTo(new Origin(analysis, Form.CLASSIC, "0012", "7"));
    assertThat(back.hasLastingIds()).isTrue();
  }

  @Test
  void textPastTheLimitOfACellGetsANoticeAndComesBackWhole() throws IOException {
    Analysis analysis = ofModes("generic-5", mode("🙂".repeat(20_000), cause("Lip worn", 3)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(OutputFormat.XLSX.write(analysis, WriteOptions.NONE, out))
        .singleElement()
        .asString()
        .startsWith("FMEA!D")
        .contains("32,767");
    AnalysisFile back = new OpenWorkbook(analysis, Form.CLASSIC).type(0, "Occurrence", 2).read();
    assertThat(Risk.allIn(back.analysis()).get(0).mode().text()).hasSize(40_000);
  }

  @Test
  void aRiskHasARowForEachActionAndItsParentsSpanThem() {
    Worksheet worksheet =
        Worksheet.of(
            ofModes(
                "generic-5", rated("Leaks", 4, 3, 2, action(), action()), rated("Sticks", 2, 2, 2)),
            Form.CLASSIC);
    List<List<Integer>> spans = new ArrayList<>();
    worksheet
        .rows()
        .forEach(row -> spans.add(Arrays.stream(Tier.values()).map(row::span).toList()));
    assertThat(spans)
        .containsExactly(
            List.of(3, 3, 2, 2, 2, 1), List.of(0, 0, 0, 0, 0, 1), List.of(0, 0, 1, 1, 1, 1));
  }
}
