package dev.faultline.internal.server.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Outline;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.Listing;
import dev.faultline.internal.server.store.Origin;
import dev.faultline.internal.server.store.RiskDifference;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Whatever the server keeps between edits must equal what a fresh look at the analysis gives. */
class IncrementalFiguresTest extends ServerTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void afterRandomEditsOfANetEveryKeptFigureIsFresh(long seed) {
    NetEdits edits = new NetEdits(seed);
    String id =
        analyses.create(
            edits.analysis(
                Schemes.builtIn(seed % 2 == 0 ? "ethical" : "automotive-design").orElseThrow()),
            List.of());
    long inherited = 0;
    for (int round = 0; round < 40; round++) {
      FailureNet earlier = analyses.read(id, AnalysisView::net);
      Edit edit = analyses.edit(id, Origin.by(null), edits::edit);
      Assessment fresh = Assessment.of(analyses.snapshot(id).analysis());
      assertDifferenceCovers(earlier, analyses.read(id, AnalysisView::net), fresh);
      assertCounts(id, fresh);
      assertRows(id, fresh);
      assertFindings(id, fresh.analysis());
      inherited += fresh.risks().stream().filter(risk -> risk.inheritance() != null).count();
      if (round % 7 == 6) {
        analyses.apply(id, edit.inverse());
      }
    }
    assertThat(inherited).isGreaterThan(100);
  }

  private static void assertDifferenceCovers(
      FailureNet earlier, FailureNet later, Assessment fresh) {
    Map<NodeId, List<Evaluation>> figures = figuresOf(Assessment.of(earlier.analysis()).risks());
    Assessor assessor = new Assessor(later);
    RiskDifference difference = RiskDifference.between(new Assessor(earlier), assessor);
    difference.before().forEach(risk -> assertThat(figures.remove(risk.id())).isNotNull());
    figures.putAll(figuresOf(difference.after().stream().map(assessor::assess).toList()));
    assertThat(figures).isEqualTo(figuresOf(fresh.risks()));
  }

  private static Map<NodeId, List<Evaluation>> figuresOf(List<AssessedRisk> risks) {
    return risks.stream()
        .collect(
            Collectors.toMap(
                risk -> risk.risk().id(), risk -> List.of(risk.initial(), risk.current())));
  }

  private void assertCounts(String id, Assessment fresh) {
    Listing listing = bean(Catalogue.class).listing(id);
    Map<Verdict, Integer> counts = fresh.verdictCounts(AssessedRisk::current);
    assertThat(List.of(listing.risks(), listing.openHighRisks(), listing.unratedRisks()))
        .containsExactly(
            fresh.risks().size(), counts.get(Verdict.ACTION_REQUIRED), counts.get(Verdict.UNRATED));
  }

  private void assertRows(String id, Assessment fresh) {
    JsonNode shown =
        http.post("/api/internal/analyses/" + id + "/worksheet/rows", "{'from': 0, 'count': 500}")
            .json()
            .at("/figures/risks");
    assertThat(shown).hasSameSizeAs(fresh.risks());
    for (AssessedRisk risk : fresh.risks()) {
      assertThat(shown.get(risk.risk().id().value()).get("initial"))
          .isEqualTo(Client.tree(Json.compact(AssessmentJson.plain(risk.initial()))));
    }
  }

  private void assertFindings(String id, Analysis analysis) {
    JsonNode shown =
        http.get("/api/v1/analyses/" + id + "/findings?limit=1000").json().get("findings");
    assertThat(Outline.lines(shown, "/node", "/message"))
        .containsExactlyInAnyOrderElementsOf(
            Audit.of(analysis, LocalDate.now(CLOCK)).findings().stream()
                .map(finding -> finding.node() + " " + finding.message())
                .toList());
  }
}
