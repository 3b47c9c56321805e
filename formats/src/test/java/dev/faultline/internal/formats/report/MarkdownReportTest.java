package dev.faultline.internal.formats.report;

import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.detection;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownReportTest {
  @ParameterizedTest
  @MethodSource("dev.faultline.internal.formats.report.Reports#examples")
  void everyFormReadsBackWithTheSameFigures(Path example) throws IOException {
    Analysis analysis = Reports.read(example);
    for (Form form : Form.ofWorksheet()) {
      AnalysisFile back =
          read(Reports.write(OutputFormat.MARKDOWN, analysis, Reports.OPTIONS.withForm(form)));

      assertThat(figures(back.analysis())).as("%s", form).isEqualTo(figures(analysis));
      assertThat(back.analysis().title()).isEqualTo(analysis.title());
      assertThat(back.analysis().scheme()).isEqualTo(analysis.scheme());
    }
  }

  @Test
  void aMissingRatingIsStillMissingWhenReadBack() throws IOException {
    Node twoCauses =
        mode(
            "Leaks",
            effect("Puddle", 7),
            cause("Worn", 5, detection("Test", 3)),
            node(Kind.CAUSE, "Cut"));
    Analysis analysis = ofModes("automotive-design", twoCauses, mode("Bursts"));

    assertThat(
            figures(
                read(Reports.write(OutputFormat.MARKDOWN, analysis, Reports.OPTIONS)).analysis()))
        .isEqualTo(figures(analysis));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>x</script> &amp; <!--",
        "![a](x.png) [b](y) <b>c</b>",
        "a | b \\| c \\",
        "# *a* _b_ `c` ~~d~~ $e$",
        "1. one",
        "---",
        "```\n> a\n\n| b |"
      })
  void markupStaysText(String text) throws IOException {
    String markdown = Reports.text(OutputFormat.MARKDOWN, Reports.sayingEverywhere(text));
    Document page =
        Jsoup.parse(
            HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown)));

    assertThat(page.select("body :not(h1, h2, h3, p, br, blockquote)")).isEmpty();
    assertThat(page.select("h2:contains(Ground rules) + p").text())
        .isEqualTo(text.replaceAll("\\s+", " "));
    assertThat(Assessment.of(read(markdown.getBytes(UTF_8)).analysis()).risks())
        .extracting(risk -> risk.initial().rpn())
        .containsExactly(360);
  }

  private static AnalysisFile read(byte[] markdown) {
    return AnalysisFile.read(markdown, "report.md", ReadOptions.NONE);
  }

  private static List<String> figures(Analysis analysis) {
    return Assessment.of(analysis).risks().stream()
        .map(
            risk ->
                Stream.of(Stage.values())
                    .map(stage -> new Figures(analysis.scheme()).cells(stage.of(risk)))
                    .flatMap(cells -> cells.stream().map(Cell::text))
                    .collect(joining(" ", risk.risk().mode().text(), " " + risk.criticality())))
        .toList();
  }
}
