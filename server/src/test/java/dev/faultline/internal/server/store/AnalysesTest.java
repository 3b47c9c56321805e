package dev.faultline.internal.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Workbench;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class AnalysesTest extends ServerTest {
  private static final NodeId SEAL = new NodeId("seal");

  private final JdbcClient sql = bean(JdbcClient.class);

  @Property(seed = "3", tries = 12, shrinking = ShrinkingMode.OFF)
  void afterAnyEditsTheRowsTheCountsAndTheLogAllAgreeWithMemory(@ForAll long seed) {
    Analysis first =
        analyses
            .snapshot(pump())
            .analysis()
            .with(Analysis.SCHEME, Schemes.builtIn("ethical").orElseThrow());
    String id = analyses.create(first, List.of());
    RandomEdits edits = new RandomEdits(seed);
    for (int round = 0; round < 25; round++) {
      Edit edit = analyses.edit(id, Origin.fresh(), edits::edit);
      if (round % 5 == 4) {
        analyses.apply(id, edit.inverse());
      }
      Snapshot snapshot = analyses.snapshot(id);
      assertThat(bean(NodeRows.class).load(id)).isEqualTo(snapshot);
      assertListedAs(id, snapshot.analysis());
    }
    Editor replayed = new Editor(first);
    analyses.read(id, view -> view.editsSince(0)).forEach(edit -> replayed.apply(edit.changes()));
    assertThat(replayed.analysis()).isEqualTo(analyses.snapshot(id).analysis());
  }

  private void assertListedAs(String id, Analysis analysis) {
    Listing listing = bean(Catalogue.class).listing(id);
    List<AssessedRisk> risks = Assessment.of(analysis).risks();
    assertThat(risks).hasSize(listing.risks());
    assertThat(risks)
        .filteredOn(risk -> risk.current().verdict() == Verdict.ACTION_REQUIRED)
        .hasSize(listing.openHighRisks());
    assertThat(risks)
        .filteredOn(risk -> risk.current().verdict() == Verdict.UNRATED)
        .hasSize(listing.unratedRisks());
    assertThat(risks.stream().flatMap(risk -> risk.risk().actions().stream()))
        .filteredOn(action -> action.isOverdueOn(LocalDate.now(CLOCK)))
        .hasSize(listing.overdueActions());
  }

  @Test
  void anEditThatTheDatabaseFailsLeavesNoTraceAndCanBeRetried() {
    String id = pump();
    Snapshot before = analyses.snapshot(id);
    String route = "/api/v1/analyses/" + id + "/edits";
    String request =
        "{'editId': 'a', 'changes': [{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]}";
    // The log is written after the nodes.
    sql.sql("ALTER TABLE edit_change RENAME TO out_of_reach").update();
    Answer failed = http.post(route, request);
    sql.sql("ALTER TABLE out_of_reach RENAME TO edit_change").update();

    assertThat(failed.detail(503)).contains("store");
    assertThat(analyses.snapshot(id)).isEqualTo(before);
    assertThat(http.post(route, request).json().get("version").asInt()).isEqualTo(1);
  }

  @Test
  void anyTextComesBackAsItWent() {
    String id = pump();
    String odd = "nul \0, half \uD83D, whole \uD83D\uDE00, quote ' \\ %_";
    Analysis titled = analyses.snapshot(id).analysis().with(Analysis.TITLE, odd);
    String copy = analyses.create(titled, List.of(new Notice(odd, odd)));
    Edit edit =
        analyses.edit(
            copy,
            Origin.by(new Author("a", "Zoë")),
            draft -> draft.apply(List.of(new Change.Set<>(NodeId.ROOT, Analysis.SITE, null, odd))));

    assertThat(bean(NodeRows.class).load(copy).analysis())
        .isEqualTo(titled.with(Analysis.SITE, odd));
    assertThat(bean(EditLog.class).between(copy, 0, 1)).containsExactly(edit);
    assertThat(analyses.notices(copy)).hasSize(1);
  }

  @Test
  void historyCannotBeEditedAndGoesOnlyWithItsAnalysis() {
    String id = pump();
    edit(id, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]").json();

    for (String statement :
        List.of(
            "UPDATE edit SET author_name = 'Another'",
            "UPDATE edit_change SET content = '{}'",
            "DELETE FROM edit",
            "DELETE FROM edit_change")) {
      assertThatThrownBy(() -> sql.sql(statement + " WHERE analysis_id = ?").param(id).update())
          .hasMessageContaining("History cannot be edited");
    }
    bean(Catalogue.class).bin(id);
    bean(Catalogue.class).deleteForGood(id);
    assertThat(bean(EditLog.class).between(id, 0, 1)).isEmpty();
  }

  @Test
  void twoServersOnOneDatabaseLoseNoneOfEachOthersEdits() {
    String id = pump();
    try (Workbench other = anotherServer()) {
      Client[] clients = {http, http, new Client(other.address()), new Client(other.address())};
      ExecutorService threads = Executors.newCachedThreadPool();
      Stream.of(clients)
          .map(client -> CompletableFuture.runAsync(() -> countUp(client, id, 10), threads))
          .toList()
          .forEach(CompletableFuture::join);
      threads.shutdown();

      for (Client client : clients) {
        JsonNode seal = client.get("/api/v1/analyses/" + id + "/nodes/seal").json();
        assertThat(seal.at("/node/occurrence").asInt()).isEqualTo(46);
        assertThat(seal.get("version").asInt()).isEqualTo(40);
      }
    }
  }

  private static void countUp(Client client, String id, int times) {
    int seen = 6;
    for (int done = 0; done < times; ) {
      Answer answer =
          client.post(
              "/api/v1/analyses/" + id + "/edits",
              "{'editId': '%s', 'changes': [{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': %d, 'to': %d}]}"
                  .formatted(UUID.randomUUID(), seen, seen + 1));
      done += answer.status() == 200 ? 1 : 0;
      seen =
          answer.status() == 200
              ? seen + 1
              : answer.problem(409).at("/conflicts/0/current").asInt();
    }
  }

  @Test
  void theAnalysesUnusedForLongestLeaveMemoryFirst() {
    OpenAnalyses opened = new OpenAnalyses(bean(NodeRows.class), bean(EditLog.class));
    OpenAnalysis used = opened.open("used", 0);
    OpenAnalysis unused = opened.open("unused", 0);
    for (int other = 0; other < Runtime.getRuntime().maxMemory() / 500_000; other++) {
      opened.open("other" + other, 0);
      assertThat(opened.open("used", 0)).isSameAs(used);
    }

    assertThat(opened.open("unused", 0)).isNotSameAs(unused);
  }

  @Test
  void aDamagedStoreIsNeverReadAsASmallerAnalysis() {
    String id = pump();
    sql.sql("DELETE FROM node WHERE analysis_id = ? AND id = ?").params(id, SEAL.value()).update();

    assertThatThrownBy(() -> bean(NodeRows.class).load(id)).hasMessageContaining("damaged");
  }
}
