package dev.faultline.internal.server.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class LiveRoutesTest extends ServerTest {
  static final String RATE =
      "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': 6, 'to': 3}]";

  @Test
  void aStreamTellsOfItsOwnAnalysesAndOnlyOfWhatWasCommitted() throws Exception {
    String id = pump();
    Signals signals = bean(Signals.class);
    try (Events events = new Events(http, id)) {
      assertThat(events.next("ready").get("version").asInt()).isZero();

      edit(pump(), RATE).json();
      assertThatThrownBy(
              () ->
                  analyses.holding(
                      id,
                      view -> {
                        signals.announce(id, "rolled back");
                        throw new BadInputException("No.");
                      }))
          .hasMessage("No.");
      edit(id, RATE).json();
      assertThat(events.next("version").get("version").asInt()).isEqualTo(1);

      signals.announce(id, "comments");
      assertThat(events.next("topic").get("topic").asString()).isEqualTo("comments");
    }
    try (Events later = new Events(http, id)) {
      assertThat(later.next("ready").get("version").asInt()).isEqualTo(1);
    }
  }

  @Test
  void aNewcomerLearnsWhoIsThereAndSeesThemMoveAndLeave() throws Exception {
    String id = pump();
    move(http, id, "seal");
    try (Events events = new Events(http, id)) {
      events.next("ready");
      assertThat(events.next("presence").at("/position/node").asString()).isEqualTo("seal");

      move(http, id, "seal");
      move(http, id, "crack");
      assertThat(events.next("presence").at("/position/node").asString()).isEqualTo("crack");

      http.delete("/api/internal/analyses/" + id + "/windows/w");
      assertThat(events.next("presence").get("position").isNull()).isTrue();
    }
  }

  static void move(Client client, String id, String node) {
    String position =
        Client.json("{'screen': 'worksheet', 'node': '" + node + "', 'column': 'cause'}");
    String path = "/api/internal/analyses/" + id + "/windows/w";
    assertThat(client.send("PUT", path, "application/json", position.getBytes(UTF_8)).status())
        .isEqualTo(204);
  }

  @Test
  void aStreamEndsWithItsLastAnalysis() throws Exception {
    String id = pump();
    try (Events events = new Events(http, id)) {
      events.next("ready");
      bean(JdbcClient.class).sql("DELETE FROM analysis WHERE id = ?").param(id).update();
      bean(Audience.class).check();

      events.next("gone");
      events.next("end");
    }
    assertThat(http.get("/api/v1/events?analysis=a%20b").detail(400)).contains("ids");
  }

  @Test
  void aClientThatReadsNothingHoldsUpNoEditAndNoOtherClient() throws Exception {
    String stuffed = pump();
    String id = pump();
    try (Socket stalled = new Socket();
        Events events = new Events(http, id)) {
      stalled.setReceiveBufferSize(1_024);
      stalled.connect(new InetSocketAddress(http.address().getHost(), http.address().getPort()));
      String request = "GET /api/v1/events?analysis=%s,%s HTTP/1.1\r\nHost: localhost\r\n\r\n";
      stalled.getOutputStream().write(request.formatted(stuffed, id).getBytes(UTF_8));
      assertThat(stalled.getInputStream().read()).isEqualTo('H');
      events.next("ready");
      // More than the buffers of a connection hold.
      for (int megabytes = 0; megabytes < 16; megabytes++) {
        bean(Audience.class).tell(new Event.Topic(stuffed, megabytes + "x".repeat(1 << 20)));
      }

      for (int version = 1; version <= 3; version++) {
        edit(
                id,
                "[{'op': 'set', 'id': 'analysis', 'field': 'extra.%d', 'from': null, 'to': 'x'}]"
                    .formatted(version))
            .json();
        assertThat(events.next("version").get("version").asInt()).isEqualTo(version);
      }
    }
  }

  @Test
  void aWindowThatFallsSilentHasLeft() {
    Event.Presence there = new Event.Presence("a", "w", null, new Position("header", null, null));
    Company company = new Company();
    company.note(there, NOW);

    assertThat(company.overdue(NOW.plusSeconds(29))).isEmpty();
    assertThat(company.overdue(NOW.plusSeconds(31))).containsExactly(there.left());
  }
}
