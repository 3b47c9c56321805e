package dev.faultline.internal.server.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.OnPostgres;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.Workbench;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@OnPostgres
class TwoServersTest extends ServerTest {
  @Test
  void theyShareLiveUpdatesAndOneRecoversFromAnOutageThenStopsInOrder() throws Exception {
    String id = pump();
    try (Cable cable = new Cable()) {
      Path folder = folderOf(store);
      String url = cable.through(store.url(folder));
      Workbench second =
          Workbench.start(new Settings("127.0.0.1", 0, folder, url, false, Map.of()), CLOCK);
      Client other = new Client(second.address());
      try (second;
          Events events = new Events(other, id)) {
        events.next("ready");
        edit(id, LiveRoutesTest.RATE).json();
        assertThat(events.next("version").get("version").asInt()).isEqualTo(1);
        LiveRoutesTest.move(http, id, "seal");
        assertThat(events.next("presence").at("/position/node").asString()).isEqualTo("seal");

        cable.cut();
        String edits = "/api/v1/analyses/" + id + "/edits";
        String retried =
            "{'editId': 'a', 'changes': [{'op': 'set', 'id': 'crack', 'field': 'occurrence', 'from': 2, 'to': 1}]}";
        assertThat(other.post(edits, retried).detail(503)).contains("database does not answer");
        assertThat(other.get("/api/v1/health").status()).isEqualTo(503);
        assertThat(other.get("/api/v1/health/live").status()).isEqualTo(200);
        edit(id, "[{'op': 'set', 'id': 'hot', 'field': 'severity', 'from': 8, 'to': 9}]").json();

        cable.mend();
        events.next("end");
        awaitHealth(other);
        try (Events again = new Events(other, id)) {
          assertThat(again.next("ready").get("version").asInt()).isEqualTo(2);
          again.next("presence");
          assertThat(other.post(edits, retried).json().get("version").asInt()).isEqualTo(3);
          again.next("version");
          String assessment = "/api/v1/analyses/" + id + "/assessment";
          assertThat(other.get(assessment).json()).isEqualTo(http.get(assessment).json());
          bean(Signals.class).announce(id, "comments");
          again.next("topic");

          second.close();
          again.next("end");
        }
      }
    }
  }

  /** Each failed try has itself waited for a connection. */
  private static void awaitHealth(Client client) {
    assertThat(IntStream.range(0, 10).anyMatch(n -> client.get("/api/v1/health").status() == 200))
        .isTrue();
  }
}
