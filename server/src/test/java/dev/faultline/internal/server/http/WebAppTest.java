package dev.faultline.internal.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebAppTest extends ServerTest {
  @ParameterizedTest
  @ValueSource(strings = {"/", "/actions", "/analyses/abc/worksheet?risk=a.b"})
  void theAppsOwnAddressesGetItsPageWhichIsNeverCached(String path) {
    Answer answer = http.get(path);

    assertThat(answer.text()).contains("<title>Stand-in for the web app</title>");
    assertThat(answer.header("Content-Type")).startsWith("text/html");
    assertThat(answer.header("Cache-Control")).contains("no-cache");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/assets/gone.js", "/gone.png", "/db/migration/V1__analyses.sql"})
  void aMissingFileIsNotAnsweredWithThePage(String path) {
    assertThat(http.get(path).detail(404)).contains("nothing at this address");
  }

  @Test
  void healthAndTheOpenApiDocumentAreServed() {
    assertThat(http.get("/api/v1/health").json().get("status").asString()).isEqualTo("ok");
    assertThat(http.get("/api/v1/openapi.json").json().has("openapi")).isTrue();
  }
}
