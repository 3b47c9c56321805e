package dev.faultline.internal.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.TestStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class PostgresStoreTest {
  private static final String SECRET = "s3cret";

  @ParameterizedTest
  @CsvSource({
    "postgresql://ann:s3cret@db/fmea, db/fmea, ann, s3cret",
    "postgres://ann:a%2Fb+c@d@db:6432/fmea, db:6432/fmea, ann, a/b+c@d",
    "jdbc:postgresql://db/fmea?user=ann@corp&password=a@b, db/fmea, ann@corp, a@b",
    "'postgresql://ann@[::1]:5432,standby/fmea?sslmode=require', '[::1]:5432,standby/fmea', ann, beside"
  })
  void aUrlIsReadAsPsqlOrJdbcWouldReadIt(String text, String place, String user, String password) {
    PostgresUrl url = PostgresUrl.parse(text, "beside");

    assertThat(url).hasToString("postgresql://" + place);
    assertThat(url.options()).containsEntry("user", user).containsEntry("password", password);
  }

  @ParameterizedTest
  @CsvSource({
    "mysql://ann:s3cret@HERE/fmea, cannot be read",
    "postgresql://ann:s3cret@HERE, cannot be read",
    "postgresql://ann:12/s3cret@HERE/fmea, cannot be read",
    "postgresql://ann:s3cret%@HERE/fmea, cannot be read",
    "postgresql://HERE/fmea?pasword=s3cret, does not know",
    "postgresql://ann:s3cret@HERE/postgres, Check the user",
    "postgresql://postgres@HERE/missing?password=s3cret, createdb"
  })
  void aRefusalSaysWhatToDoAndNeverShowsThePassword(String url, String advice) {
    assertRefused(url.replace("HERE", "127.0.0.1:" + TestStore.postgresPort()), advice);
  }

  @Test
  void aDatabaseOfAnotherProgramOrEncodingIsLeftAlone() {
    String taken = TestStore.newDatabase("");
    JdbcClient.create(store(taken).connections()).sql("CREATE TABLE invoice (n INTEGER)").update();

    assertRefused(taken, "empty database of its own");
    assertRefused(TestStore.newDatabase("ENCODING LATIN1 LOCALE 'C' TEMPLATE template0"), "UTF8");
  }

  @Test
  void serversThatStartTogetherMakeTheTablesOnceAndSyncEachCommit() {
    String url = TestStore.newDatabase("");
    List<CompletableFuture<HikariDataSource>> starts =
        IntStream.range(0, 3)
            .mapToObj(
                n ->
                    CompletableFuture.supplyAsync(
                        store(url)::open, task -> new Thread(task).start()))
            .toList();

    for (CompletableFuture<HikariDataSource> start : starts) {
      try (HikariDataSource pool = start.join()) {
        JdbcClient sql = JdbcClient.create(pool);
        assertThat(sql.sql("SELECT version FROM flyway_schema_history").query().singleColumn())
            .doesNotHaveDuplicates()
            .hasSizeGreaterThan(3);
        assertThat(sql.sql("SHOW synchronous_commit").query().singleValue()).isEqualTo("on");
      }
    }
  }

  private static Database store(String url) {
    return Database.of(Path.of("unused"), url, Map.of());
  }

  private static void assertRefused(String url, String advice) {
    assertThatThrownBy(() -> store(url).open())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContaining(SECRET)
        .hasNoCause();
  }
}
