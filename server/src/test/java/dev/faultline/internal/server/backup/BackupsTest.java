package dev.faultline.internal.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.TestStore;
import dev.faultline.internal.server.Workbench;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Database;
import dev.faultline.internal.server.store.Edit;
import dev.faultline.internal.server.store.EditLog;
import dev.faultline.internal.server.store.Migrations;
import dev.faultline.internal.server.store.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupsTest extends ServerTest {
  @TempDir Path folder;

  @Test
  void aStoreInUseGoesToPostgresAndBackWithEveryRow() throws Exception {
    String id = pump();
    AtomicBoolean writing = new AtomicBoolean(true);
    addItem(id);
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              while (writing.get()) {
                addItem(id);
              }
            });
    Path first = folder.resolve("first");
    Contents taken = new Backups(bean(Database.class)).write(first, CLOCK);
    writing.set(false);
    writer.join();

    Backups postgres = backups(TestStore.POSTGRESQL, "postgres");
    assertThat(postgres.restore(first)).isEqualTo(taken);
    postgres.write(folder.resolve("second"), CLOCK);
    Backups sqlite = backups(TestStore.SQLITE, "sqlite");
    sqlite.restore(folder.resolve("second"));
    sqlite.write(folder.resolve("third"), CLOCK);
    assertThat(lines(folder.resolve("third")).stream().sorted().toList())
        .isEqualTo(lines(first).stream().sorted().toList());

    Settings moved = TestStore.POSTGRESQL.settings(folder.resolve("postgres"), false, Map.of());
    try (Workbench restored = Workbench.start(moved, CLOCK)) {
      Analyses there = bean(restored, Analyses.class);
      Snapshot snapshot = there.snapshot(id);
      assertThat(snapshot.analysis().items()).hasSize(1 + (int) snapshot.version());
      assertThat(there.<List<Edit>>read(id, view -> view.editsSince(0)))
          .isEqualTo(bean(EditLog.class).between(id, 0, snapshot.version()));
      assertThat(bean(restored, JdbcClient.class).sql("DELETE FROM analysis").update())
          .isPositive();
      assertThat(bean(restored, EditLog.class).between(id, 0, 1)).as("by cascade").isEmpty();
    }
    assertRefused(sqlite, first, "holds data");
  }

  private void addItem(String id) {
    edit(
            id,
            "[{'op': 'add', 'kind': 'item', 'place': {'parent': 'analysis'}, 'node': {'id': '%s'}}]"
                .formatted(UUID.randomUUID()))
        .json();
  }

  @ParameterizedTest
  @EnumSource
  void onlyAWholeBackupIsRestoredAndAnOlderOneIsUpgraded(TestStore kind) throws Exception {
    String heading =
        "{'format': 'faultline-backup', 'version': 1, 'schema': 2, 'made': '2027-01-01T00:00:00Z'}";
    String analysis =
        """
        {'table': 'analysis', 'columns': ['id', 'version', 'title', 'search_text', 'scheme_id', 'scheme_name', 'risks', 'open_high_risks', 'unrated_risks', 'created_at', 'changed_at']}
        ['a', 1, 'Pump', 'pump', 's', 'S', 0, 0, 0, 1798761600000, 1798761600000]""";
    String edit =
        """
        {'table': 'edit', 'columns': ['analysis_id', 'version', 'edit_id', 'client_id', 'made_at']}
        ['a', 1, 'first', null, 1798761600000]""";
    String end = "{'end': true, 'rows': 2}";
    Path whole = packed(heading, edit, analysis, end);
    byte[] bytes = Files.readAllBytes(whole);
    Database database = kind.database(folder.resolve("store"));
    Backups backups = new Backups(database);
    new Migrations(database).bringUpToDate();

    assertRefused(
        backups,
        Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 4)),
        "cut off");
    assertRefused(backups, packed(heading, edit, analysis), "cut off");
    assertRefused(backups, packed(heading, edit, end), "cut off");
    assertRefused(backups, packed(heading.replace("2,", "999,"), edit, analysis, end), "newer");
    assertRefused(backups, packed(heading.replace("1,", "2,"), edit, analysis, end), "newer");
    assertRefused(backups, Files.writeString(folder.resolve("notes"), "minutes"), "not a backup");
    assertRefused(
        backups, packed(heading, edit.replace("'a'", "'b'"), analysis, end), "cannot be used");

    assertThat(backups.restore(whole).rowsOf("edit")).isEqualTo(1);
    assertThat(
            JdbcClient.create(database.connections())
                .sql("SELECT edit_id, author_name FROM edit")
                .query()
                .singleRow())
        .containsEntry("edit_id", "first")
        .containsEntry("author_name", null);
  }

  @Test
  void aBackupIsPrivateAndReplacesNothingButABackup() throws IOException {
    Backups backups = new Backups(bean(Database.class));
    Path notes = Files.writeString(folder.resolve("notes"), "minutes");
    Path file = folder.resolve("backup");
    backups.write(file, CLOCK);
    backups.write(file, CLOCK);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> backups.write(notes, CLOCK)).hasMessageContaining("not a backup");
    assertThatThrownBy(() -> backups(TestStore.SQLITE, "typo").write(file, CLOCK))
        .hasMessageContaining("no store");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("notes", "backup");
  }

  private Backups backups(TestStore kind, String name) {
    return new Backups(kind.database(folder.resolve(name)));
  }

  private static void assertRefused(Backups backups, Path file, String reason) {
    assertThatThrownBy(() -> backups.restore(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private Path packed(String... lines) throws IOException {
    Path file = Files.createTempFile(folder, "backup", null);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(String.join("\n", lines).replace('\'', '"').getBytes(UTF_8));
    }
    return file;
  }

  private static List<String> lines(Path backup) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(backup))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
