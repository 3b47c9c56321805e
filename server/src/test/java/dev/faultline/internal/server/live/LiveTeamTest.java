package dev.faultline.internal.server.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Team;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LiveTeamTest {
  private final Team team = Team.shared();
  private final Team.Person ann = team.person("Ann");
  private final Team.Person bo = team.person("Bo");
  private final String analysis = ann.creates("Pump");

  @Test
  void historyAndAConflictNameWhoMadeTheChange() {
    ann.shares(analysis, bo, "editor");
    retitle(bo, "Water pump").json();

    assertThat(retitle(ann, "Oil pump").problem(409).at("/conflicts/0/by").asString())
        .isEqualTo("Bo");
    assertThat(ann.http().get(analysis + "/history").json().at("/entries/0/author"))
        .isEqualTo(Client.tree("{'id': '" + bo.id() + "', 'name': 'Bo'}"));
  }

  private Answer retitle(Team.Person person, String title) {
    return person
        .http()
        .post(
            analysis + "/edits",
            "{'editId': '%s', 'changes': [{'op': 'set', 'id': 'analysis', 'field': 'title', 'from': 'Pump', 'to': '%s'}]}"
                .formatted(UUID.randomUUID(), title));
  }

  @Test
  void aStreamEndsWithItsSignIn() throws InterruptedException {
    try (Events events = new Events(ann.http(), analysis.replaceFirst(".*/", ""))) {
      events.next("ready");
      ann.http().delete("/api/v1/session");
      team.bean(Audience.class).check();

      events.next("end");
    }
  }
}
