package dev.faultline.internal.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HistoryRoutesTest extends ServerTest {
  private final String id = pump();
  private final String route = "/api/v1/analyses/" + id + "/history";

  @Test
  void aChangeKeepsItsTimeItsValuesAndTheWordingOfItsDay() {
    edit(id, "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]").json();
    edit(id, "[{'op': 'set', 'id': 'leaks', 'field': 'text', 'from': 'Leaks', 'to': 'Drips'}]")
        .json();
    JsonNode entry = http.get(route).json().at("/entries/1");

    assertThat(entry.get("time").asString()).isEqualTo(NOW.toString());
    assertThat(entry.get("field").asString() + entry.get("from") + entry.get("to"))
        .isEqualTo("occurrence63");
    assertThat(entry.get("subject").findValuesAsString("text"))
        .containsExactly("Pump", "Move coolant", "Leaks", "Seal worn");
  }

  @Test
  void aRemovalShowsWhatWentAndNamesBothEndsOfTheLinksThatWentWithIt() {
    edit(id, "[{'op': 'link', 'id': 'seal', 'field': 'leadsTo', 'target': 'hot'}]").json();
    analyses.edit(
        id,
        Origin.fresh(),
        draft -> {
          draft.remove(new NodeId("hot"));
          draft.remove(new NodeId("seal"));
        });
    JsonNode entries = http.get(route).json().get("entries");

    assertThat(entries.findValuesAsString("op"))
        .containsExactly("remove", "remove", "unlink", "link");
    assertThat(entries.at("/0/contents").findValuesAsString("text"))
        .containsExactly("Seal worn", "Endurance rig");
    assertThat(entries.at("/2/subject/3/text").asString()).isEqualTo("Seal worn");
    assertThat(entries.at("/2/target/3/text").asString()).isEqualTo("Engine overheats");
  }

  @Test
  void pagesHoldEveryChangeOnceEvenWhileEditsGoOn() {
    setExtras("a", "b", "c");
    setExtras("d", "e");
    List<String> fields = new ArrayList<>();
    JsonNode page = http.get(route + "?limit=2").json();
    fields.addAll(page.findValuesAsString("field"));
    while (!page.get("earlier").isNull()) {
      setExtras("later" + fields.size());
      page = http.get(route + "?limit=2&before=" + page.get("earlier").asString()).json();
      fields.addAll(page.findValuesAsString("field"));
    }

    assertThat(fields).containsExactly("extra.e", "extra.d", "extra.c", "extra.b", "extra.a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"limit=0", "limit=501", "limit=many", "before=yesterday"})
  void aFaultyPageIsRefused(String query) {
    assertThat(http.get(route + "?" + query).detail(400)).contains("limit");
  }

  private void setExtras(String... names) {
    analyses.apply(
        id,
        Stream.of(names)
            .map(name -> new Change.Set<>(NodeId.ROOT, Node.EXTRA.field(name), null, "x"))
            .toList());
  }
}
