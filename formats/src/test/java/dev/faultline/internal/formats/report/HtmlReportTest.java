package dev.faultline.internal.formats.report;

import static dev.faultline.internal.methods.Nodes.action;
import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.cause;
import static dev.faultline.internal.methods.Nodes.effect;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.RuleLevel;
import dev.faultline.internal.formats.OutputFormat;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the sections say is tested here, since all three formats set the same content. */
class HtmlReportTest {
  @Test
  void initialCurrentAndForecastStandApart() throws IOException {
    Node done = action(is(Action.STATUS, ActionStatus.COMPLETED), is(Action.OCCURRENCE, 4));
    Node planned = action(is(Action.OCCURRENCE, 2), is(Action.SEVERITY, 3));
    Document page = page(ofModes("automotive-design", rated("Leaks", 8, 6, 4, done, planned)));

    assertThat(rows(page, "#before-and-after"))
        .singleElement()
        .asString()
        .contains("no design change is recorded")
        .endsWith("8 6 4 192 H Required 8 4 4 128 M Recommended 8 2 4 64 L Acceptable");
    assertThat(rows(page, "#summary"))
        .startsWith(
            "Initial, before any action 1 0 0 0",
            "Current, after completed actions 0 1 0 0",
            "Forecast, after planned actions too 0 0 1 0");
  }

  @Test
  void theTopRisksGoByCurrentRatingsAndSayHowManyMoreRequireAction() throws IOException {
    Node done = action(is(Action.STATUS, ActionStatus.COMPLETED), is(Action.OCCURRENCE, 1));
    List<Node> modes = new ArrayList<>(List.of(rated("Mended", 10, 10, 10, done)));
    IntStream.range(0, 12).forEach(at -> modes.add(rated("Leak " + at, 8, 8, 4)));
    Document page = page(ofModes("automotive-design", modes.toArray(Node[]::new)));

    assertThat(rows(page, "#top-risks"))
        .hasSize(10)
        .allMatch(row -> row.contains("H: severity 8, occurrence 8 and detection 4"));
    assertThat(page.select("#top-risks").text()).contains("also required on 2 not listed");
  }

  @Test
  void anUnratedRiskIsCountedListedAndMarked() throws IOException {
    Node unrated = mode("Bursts", effect("Scalding", 10), cause("Weak wall", 3));
    Document page = page(ofModes("automotive-design", rated("Leaks", 2, 2, 2), unrated));

    assertThat(page.select("#summary .alert").text()).startsWith("1 risk is unrated.");
    assertThat(rows(page, "#unrated-risks"))
        .singleElement()
        .asString()
        .contains("Bursts / Weak wall", "10 3 – – – Unrated", "detection");
    assertThat(page.select(".worksheet td.unrated")).hasSize(1);
  }

  @Test
  void withheldVerdictsAreExplainedAndNothingIsRankedOrColoured() throws IOException {
    Document page =
        page(
            ofModes("ethical", rated("Leaks", 1, 1, 1))
                .with(Analysis.VERDICTS_WITHHELD, "1 looks worst."));

    assertThat(page.select("header .alert").text()).contains("withheld", "1 looks worst.");
    assertThat(page.text()).doesNotContain("Top risks", "Pareto");
    assertThat(page.select("section:not(#scales) table:not(.key) .acceptable")).isEmpty();
  }

  @Test
  void openActionsGoByDueDateAndAreOverdueByTheClock() throws IOException {
    Node late = action(is(Action.DUE, LocalDate.parse("2027-02-28")));
    Node today = action(is(Action.DUE, LocalDate.parse("2027-03-01")));
    Node dropped = action(is(Action.STATUS, ActionStatus.NOT_IMPLEMENTED));
    Document page = page(ofModes("generic-5", rated("Leaks", 5, 5, 5, today, dropped, late)));

    assertThat(page.select("#open-actions td:first-child").eachText())
        .containsExactly("2027-02-28 Overdue", "2027-03-01");
  }

  @Test
  void aWaivedFindingKeepsItsReasonAndARuleSwitchedOffIsNamed() throws IOException {
    Node waived = rated("Leaks", 5, 5, 5, is(Node.WAIVED.field("action-missing"), "Line closes"));
    Document page =
        page(
            ofModes("generic-5", waived)
                .with(Analysis.RULES.field("header-incomplete"), RuleLevel.OFF));

    assertThat(rows(page, "#audit-findings"))
        .singleElement()
        .asString()
        .startsWith("Error action-missing")
        .endsWith("Line closes");
    assertThat(page.select("#audit-findings").text())
        .contains("0 errors", "1 finding waived", "header-incomplete to off");
  }

  @Test
  void criticalityIsSummedWithinAClass() throws IOException {
    Document page =
        page(ofModes("mil-std-1629a", quantified("Opens", 0.3), quantified("Shorts", 0.2)));

    assertThat(rows(page, "#criticality"))
        .anyMatch(row -> row.matches("Seal II \\w+ 1.8"))
        .anyMatch(row -> row.matches("II \\w+ Seal Opens .* 1.08"));
  }

  @Test
  void sectionsStandOnlyWhereTheAnalysisHasSomethingForThem() throws IOException {
    assertThat(page(Reports.example("triage-assistant-ai")).select("h2").eachText())
        .containsExactly(
            "Ground rules",
            "Summary",
            "Top risks",
            "Before and after",
            "Open actions",
            "Audit findings",
            "Criticality",
            "Treatments and families",
            "Worksheet",
            "Scales");
    assertThat(page(analysis("generic-5")).select("h2").eachText())
        .containsExactly("Summary", "Audit findings", "Worksheet", "Scales");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>document.title = 1</script>",
        "</td></table></style></title><img src=x.png>",
        "\"; } body { background: url(x.png) } &lt; <!--"
      })
  void markupStaysText(String text) throws IOException {
    Document page = page(Reports.sayingEverywhere(text));

    assertThat(page.title()).isEqualTo(text);
    assertThat(page.select(".worksheet td").eachText()).contains(text);
    assertThat(tags(page)).isEqualTo(tags(page(Reports.sayingEverywhere("Plain"))));
    assertThat(page.select("script, link, [src], a:not([href^=#])")).isEmpty();
    assertThat(page.select("style").html()).doesNotContain("url(", "@import");
  }

  private static Node quantified(String text, double alpha) {
    return mode(
        text,
        effect("No output", 2),
        is(FailureMode.ALPHA, alpha),
        is(FailureMode.BETA, 0.5),
        is(FailureMode.FAILURE_RATE, 7.2),
        is(FailureMode.OPERATING_HOURS, 1.0));
  }

  private static Document page(Analysis analysis) throws IOException {
    return Jsoup.parse(Reports.text(OutputFormat.HTML, analysis));
  }

  private static List<String> rows(Document page, String section) {
    return page.select(section + " tbody tr").eachText();
  }

  private static List<String> tags(Document page) {
    return page.getAllElements().stream().map(Element::tagName).toList();
  }
}
