package dev.faultline.internal.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class SqliteStoreTest {
  @TempDir Path folder;

  @Test
  void aStoreInAFolderOfAnyNameSyncsEachCommitToItsWriteAheadLog() {
    Path odd = folder.resolve("my data?x=1 #2 50%");
    try (HikariDataSource store = open(odd)) {
      JdbcClient sql = JdbcClient.create(store);

      assertThat(sql.sql("PRAGMA journal_mode").query().singleValue()).isEqualTo("wal");
      assertThat(sql.sql("PRAGMA synchronous").query().singleValue()).as("full").isEqualTo(2);
      assertThat(odd.resolve(SqliteStore.FILE)).exists();
    }
  }

  @Test
  void aStoreFromANewerVersionIsRefused() {
    try (HikariDataSource store = open(folder)) {
      JdbcClient.create(store)
          .sql(
              """
              INSERT INTO flyway_schema_history
                (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
              VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 0, '', 0, true)
              """)
          .update();
    }

    assertRefused(folder, "written by a newer Faultline");
  }

  @Test
  void aFileThatIsNoStoreIsRefusedAndLeftAlone() throws IOException {
    Path file =
        Files.writeString(folder.resolve(SqliteStore.FILE), "minutes of the meeting\n".repeat(50));

    assertRefused(folder, "not a database");
    assertThat(file).content().startsWith("minutes");
  }

  @Test
  void aDataFolderThatCannotBeMadeIsRefused() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertRefused(file, "is a file, not a folder");
    assertRefused(file.resolve("below"), "cannot be written");
  }

  private static HikariDataSource open(Path folder) {
    return new SqliteStore(folder).open();
  }

  private static void assertRefused(Path folder, String message) {
    assertThatThrownBy(() -> open(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(message, "--data");
  }
}
