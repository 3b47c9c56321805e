package dev.faultline.internal.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest extends ServerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET  | /api/v1/nothing              | application/json                |                | 404 | nothing at this address
          POST | /api/v1/nothing              | application/json                | {}             | 404 | nothing at this address
          GET  | /api/v1/analyses/x/assessment| application/json                |                | 404 | no analysis "x"
          GET  | /api/v1/analyses/x/nodes/a.b | application/json                |                | 400 | not an id
          GET  | /api/v1/analyses?binned=some | application/json                |                | 400 | "binned" cannot be "some"
          PUT  | /api/v1/analyses             | application/json                | {}             | 405 | PUT
          POST | /api/v1/analyses             | text/plain                      | a              | 415 | text/plain
          POST | /api/v1/analyses             | application/json                |                | 400 | valid JSON
          POST | /api/v1/analyses             | application/json                | {"title":      | 400 | valid JSON
          POST | /api/v1/analyses             | application/json                | null           | 400 | valid JSON
          POST | /api/v1/analyses             | application/json                | {"title": []}  | 400 | "title" is missing, or
          POST | /api/v1/analyses             | application/json                | {"title": " "} | 400 | needs a title
          POST | /api/v1/analyses             | application/json                | {"title": "a", "size": 1} | 400 | "size" is not a known key
          POST | /api/v1/analyses             | multipart/form-data             | a              | 400 | multipart
          POST | /api/v1/analyses             | multipart/form-data; boundary=b | --b--          | 400 | file
          """)
  void everyErrorIsAProblemInPlainWords(
      String method, String path, String type, String body, int status, String detail) {
    Answer answer = http.send(method, path, type, requireNonNullElse(body, "").getBytes(UTF_8));

    assertThat(answer.detail(status)).contains(detail).doesNotContain("java.", "Exception");
  }

  @Test
  void aWrongMethodIsAnsweredWithTheRightOnes() {
    assertThat(http.delete("/api/v1/health").header("Allow")).isEqualTo("GET");
  }
}
