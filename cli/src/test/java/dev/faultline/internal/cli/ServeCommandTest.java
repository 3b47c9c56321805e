package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ServeCommandTest {
  private static final int WRITERS = 3;
  private static final int ITEMS_AN_EDIT = 40;

  @TempDir Path data;

  /** The number of each writer's last acknowledged edit. */
  private final Map<Integer, Integer> acknowledged = new ConcurrentHashMap<>();

  @Test
  void killedDuringWritesItKeepsEveryAcknowledgedEditAndHalfOfNone() throws Exception {
    String analysis;
    try (ServeProcess server = new ServeProcess(data)) {
      analysis = "analyses/" + server.post("analyses", "{'title': 'Pump'}").get("id").asString();
      writeUntilKilled(server, analysis);
    }
    try (ServeProcess server = new ServeProcess(data)) {
      assertWhole(server, analysis, 1);
      writeUntilKilled(server, analysis);
    }
    try (ServeProcess server = new ServeProcess(data)) {
      assertWhole(server, analysis, 1);
      for (int writer = 0; writer < WRITERS; writer++) {
        sendNextEdit(server, analysis, writer);
      }
      assertWhole(server, analysis, 0);
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void twoServersShareSignInsAndLiveUpdatesAndOneCarriesOnWhenTheOtherIsKilled() throws Exception {
    Map<String, String> cookies = new ConcurrentHashMap<>();
    try (EmbeddedPostgres postgres =
        EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start()) {
      String url = "postgresql://postgres:s3cret@127.0.0.1:" + postgres.getPort() + "/postgres";
      Map<String, String> team = Map.of("FAULTLINE_DATABASE", url, "FAULTLINE_ACCOUNTS", "true");
      try (ServeProcess first = new ServeProcess(team, cookies);
          ServeProcess second = new ServeProcess(team, cookies)) {
        assertThat(first.greeting() + second.greeting()).doesNotContain("s3cret");
        first.get("session");
        first.post(
            "session/link",
            "{'secret': '%s', 'email': 'ann@example.com', 'name': 'Ann', 'password': 'only for this test'}"
                .formatted(first.printed("#(\\S+)")));
        String id = second.post("analyses", "{'title': 'Pump'}").get("id").asString();
        String analysis = "analyses/" + id;
        Iterator<String> events = second.lines("events?analysis=" + id).iterator();
        assertThat(events.next()).contains("ready");

        writeUntilKilled(first, analysis);
        assertWhole(second, analysis, 1);
        int version = second.get(analysis).get("version").asInt();
        while (!events.next().contains("\"version\":" + version + "}")) {
          assertThat(events).hasNext();
        }
        for (int writer = 0; writer < WRITERS; writer++) {
          sendNextEdit(second, analysis, writer);
        }
        assertWhole(second, analysis, 0);
        assertThat(second.get(analysis + "/history").at("/entries/0/author/name").asString())
            .isEqualTo("Ann");

        Path backup = data.resolve("backup");
        assertThat(Run.on(0, team, "backup", backup).out())
            .contains("1 analysis", "1 account")
            .doesNotContain("s3cret");
        assertThat(Run.on(0, team, "restore", backup, "--data", data.resolve("restored")).out())
            .contains("Restored 1 analysis", "1 account");
        Run.on(0, team, "restore", backup).assertRefused("holds data");

        assertStopsInOrder(second, postgres.getPostgresDatabase(), analysis, events);
      }
    }
  }

  /** An edit is held up by a lock until the server has begun to stop, and is still answered. */
  private void assertStopsInOrder(
      ServeProcess server, DataSource database, String analysis, Iterator<String> events)
      throws Exception {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (Connection lock = database.getConnection();
        Statement sql = lock.createStatement()) {
      lock.setAutoCommit(false);
      sql.execute("UPDATE analysis SET version = version");
      Future<?> edit =
          thread.submit(
              () -> {
                sendNextEdit(server, analysis, 0);
                return true;
              });
      while (!sql.executeQuery("SELECT 1 FROM pg_locks WHERE NOT granted").next()) {
        Thread.sleep(20);
      }
      server.askToStop();
      events.forEachRemaining(line -> {});
      assertThat(edit).isNotDone();
      lock.rollback();
      edit.get();
    } finally {
      thread.shutdown();
    }
  }

  @Test
  void aSettingThatCannotBeUsedIsNamedAndAPasswordIsNot() {
    Run.on(0, Map.of("FAULTLINE_PORT", "http"), "serve")
        .assertRefused("FAULTLINE_PORT is \"http\"");
    Run.on(0, Map.of("FAULTLINE_ACCOUNTS", "ture"), "serve").assertRefused("true or false");
    assertThat(Run.piped("serve", "--databse", "postgresql://ann:s3cret@db/fmea").err())
        .contains("Did you mean")
        .doesNotContain("s3cret");
  }

  /** With several writers one is always in its transaction, so the kill falls within one. */
  private void writeUntilKilled(ServeProcess server, String analysis) throws Exception {
    Semaphore saved = new Semaphore(0);
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<?>> writers = new ArrayList<>();
    for (int each = 0; each < WRITERS; each++) {
      int writer = each;
      writers.add(
          threads.submit(
              () -> {
                while (true) {
                  sendNextEdit(server, analysis, writer);
                  saved.release();
                }
              }));
    }
    assertThat(saved.tryAcquire(30, 2, TimeUnit.MINUTES)).isTrue();
    server.kill();
    threads.shutdown();
    writers.forEach(
        writer -> assertThatThrownBy(writer::get).hasCauseInstanceOf(IOException.class));
  }

  /** After a kill this is a retry, of an edit that may or may not have been saved. */
  private void sendNextEdit(ServeProcess server, String analysis, int writer) throws Exception {
    int number = acknowledged.getOrDefault(writer, 0) + 1;
    String name = writer + "-" + number;
    String items =
        IntStream.range(0, ITEMS_AN_EDIT)
            .mapToObj(
                item ->
                    "{'op': 'add', 'kind': 'item', 'place': {'parent': 'analysis'}, 'node': {'id': '%s-%d', 'text': 'Writer %d'}}"
                        .formatted(name, item, writer))
            .collect(joining(", "));
    String count =
        "{'op': 'set', 'id': 'analysis', 'field': 'extra.%d', 'from': '%s', 'to': '%d'}"
            .formatted(writer, number == 1 ? "" : number - 1, number);
    server.post(
        analysis + "/edits",
        "{'editId': '" + name + "', 'changes': [" + items + ", " + count + "]}");
    acknowledged.put(writer, number);
  }

  private void assertWhole(ServeProcess server, String analysis, int unanswered) throws Exception {
    JsonNode file = server.get(analysis + "/download");
    int edits = 0;
    for (int writer = 0; writer < WRITERS; writer++) {
      int answered = acknowledged.getOrDefault(writer, 0);
      int stored = file.at("/extra/" + writer).asInt(0);
      assertThat(stored).isBetween(answered, answered + unanswered);
      assertThat(
              Collections.frequency(
                  file.get("items").findValuesAsString("text"), "Writer " + writer))
          .isEqualTo(stored * ITEMS_AN_EDIT);
      edits += stored;
    }
    assertThat(server.get(analysis + "/history?limit=1").at("/entries/0/version").asInt())
        .isEqualTo(edits);
    assertThat(server.get(analysis).get("version").asInt()).isEqualTo(edits);
  }

  @Test
  void aBusyPortGetsOnePlainLine() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(refusal("--port=" + busy.getLocalPort(), "--data=" + data))
          .contains("Port " + busy.getLocalPort() + " is in use", "--port");
    }
  }

  @Test
  void soDoAnUnusableFolderAndAnImpossiblePort() throws IOException {
    Path file = Files.createFile(data.resolve("file"));

    assertThat(refusal("--port=0", "--data=" + file.resolve("below")))
        .contains("cannot be written");
    assertThat(refusal("--port=70000", "--data=" + data)).contains("0 to 65535");
  }

  private static String refusal(String port, String folder) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    String[] args = {"serve", "--no-browser", port, folder};

    assertThat(Main.run(args, new Terminal(output, output, 0, Map.of()), Clock.systemUTC()))
        .isEqualTo(Main.BAD_INPUT);
    assertThat(output.toString(UTF_8)).hasLineCount(1);
    return output.toString(UTF_8);
  }
}
