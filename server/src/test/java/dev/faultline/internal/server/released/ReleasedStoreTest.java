package dev.faultline.internal.server.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.TestStore;
import dev.faultline.internal.server.Workbench;
import dev.faultline.internal.server.backup.Backups;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What {@link StoreRecording} stored with each release is all there today. */
class ReleasedStoreTest {
  private static final String RELEASES = "dev.faultline.internal.server.released.Releases#all";

  /** Sentences may be reworded, and a file is written in the format of the day. */
  private static final Set<String> FREE_TO_CHANGE =
      Set.of("reason", "message", "description", "$schema");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsSqliteStoreOpensWhole(Path release) throws IOException {
    Files.copy(release.resolve("faultline.db"), folder.resolve("faultline.db"));

    assertAnswersAsRecorded(TestStore.SQLITE, release);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsBackupIsRestoredWholeIntoPostgres(Path release) throws IOException {
    new Backups(TestStore.POSTGRESQL.database(folder)).restore(release.resolve("store.backup"));

    assertAnswersAsRecorded(TestStore.POSTGRESQL, release);
  }

  private void assertAnswersAsRecorded(TestStore store, Path release) throws IOException {
    JsonNode recorded;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(release.resolve("answers.json.gz")))) {
      recorded = JsonMapper.shared().readTree(in);
    }
    try (Workbench server =
        Workbench.start(store.settings(folder, true, Map.of()), ServerTest.CLOCK)) {
      Client browser = new Team(server).administrator().http();
      assertThat(recorded.get("answers")).isNotEmpty();
      recorded
          .get("answers")
          .forEachEntry((route, then) -> assertHolds(route, browser.get(route).json(), then));

      Client script =
          new Client(server.address())
              .with("Authorization", "Bearer " + recorded.get("token").asString());
      String edited = recorded.get("edited").asString();
      script
          .post(
              edited + "/edits", "{'editId': 'back', 'changes': [{'op': 'revert', 'version': 2}]}")
          .json();
      assertThat(script.get(edited + "/nodes/added").status()).isEqualTo(404);
    }
  }

  private static void assertHolds(String where, JsonNode now, JsonNode then) {
    if (then.isObject()) {
      then.forEachEntry(
          (key, value) -> {
            boolean formatVersion = key.equals("version") && then.has("format");
            if (!FREE_TO_CHANGE.contains(key) && !formatVersion) {
              assertHolds(where + " " + key, now.path(key), value);
            }
          });
    } else if (then.isArray()) {
      assertThat(now.size()).as("the length of %s", where).isEqualTo(then.size());
      for (int at = 0; at < then.size(); at++) {
        assertHolds(where + " " + at, now.get(at), then.get(at));
      }
    } else {
      assertThat(now.toString()).as(where).isEqualTo(then.toString());
    }
  }
}
