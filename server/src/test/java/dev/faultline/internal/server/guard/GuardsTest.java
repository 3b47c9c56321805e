package dev.faultline.internal.server.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.http.SizeLimit;
import dev.faultline.internal.server.store.Catalogue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every request goes to the test's own server; only the headers name other places. */
class GuardsTest extends ServerTest {
  private final int port = http.address().getPort();

  @ParameterizedTest
  @CsvSource({
    "localhost:PORT, 200",
    "127.0.0.1:PORT, 200",
    "[::1]:PORT, 200",
    "LOCALHOST, 200",
    "other.example:PORT, 403",
    "localhost.other.example:PORT, 403",
    "127.0.0.1.other.example, 403"
  })
  void onlyThisMachinesOwnNamesAreAnswered(String host, int status) throws IOException {
    assertThat(raw("GET /api/v1/health", "Host: " + host)).startsWith("HTTP/1.1 " + status);
  }

  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1:PORT, 204",
    "http://127.0.0.1:1, 403",
    "https://other.example, 403",
    "null, 403"
  })
  void onlyTheWorkbenchsOwnPagesCanAlterAnything(String origin, int status) {
    String id = pump();
    Answer answer =
        http.send(
            http.request("/api/v1/analyses/" + id + "/bin")
                .header("Origin", origin.replace("PORT", "" + port))
                .POST(HttpRequest.BodyPublishers.noBody()));

    assertThat(answer.status()).isEqualTo(status);
    assertThat(bean(Catalogue.class).binnedAt(id).isPresent()).isEqualTo(status == 204);
  }

  @ParameterizedTest
  @CsvSource({"cross-site, image, 403", "same-site, script, 403", "cross-site, document, 200"})
  void anotherSiteCanLinkToTheWorkbenchButNotEmbedIt(String site, String destination, int status) {
    HttpRequest.Builder request =
        http.request("/").header("Sec-Fetch-Site", site).header("Sec-Fetch-Dest", destination);

    assertThat(http.send(request).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/api/v1/health", "/api/v1/nothing"})
  void everyAnswerAllowsNothingInlineAndNoOtherHost(String path) {
    Answer answer = http.get(path);

    assertThat(answer.header("Content-Security-Policy"))
        .matches("([a-z-]+ '(self|none)'(; )?)+")
        .contains("default-src 'none'", "frame-ancestors 'none'");
    assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(answer.header("Set-Cookie")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "multipart/form-data; boundary=b, 200000000, 100 MB",
    "application/json, 20000000, 16 MB"
  })
  void tooLargeARequestIsRefusedBeforeItIsSent(String type, long length, String limit)
      throws IOException {
    assertThat(
            raw(
                "POST /api/v1/analyses",
                "Host: localhost",
                "Content-Type: " + type,
                "Content-Length: " + length))
        .startsWith("HTTP/1.1 413")
        .contains("application/problem+json", limit);
  }

  @Test
  void aBodyOfUndeclaredLengthIsCutOffAtTheLimit() {
    byte[] body = " ".repeat((int) SizeLimit.BODY.bytes() + 1).getBytes(UTF_8);
    HttpRequest.Builder request =
        http.request("/api/v1/analyses")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));

    assertThat(http.send(request).detail(413)).contains("16 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/api/v1/%zz", "/api/v1/a%2Fb", "/api/v1//health", "/api/v1/health;x", "/a|b"})
  void aMalformedAddressGetsAProblemToo(String path) throws IOException {
    assertThat(raw("GET " + path, "Host: localhost"))
        .startsWith("HTTP/1.1 400")
        .contains("application/problem+json", "\"status\":400");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "other.example", ""})
  void anAddressBeyondLoopbackIsRefusedWithoutLookingItUp(String host) {
    assertThatThrownBy(() -> Listening.addressOf(host, false)).hasMessageContaining("no sign-in");
  }

  @Test
  void withAccountsEveryAddressOfTheMachineMayBeListenedOn() {
    InetAddress all = Listening.addressOf("0.0.0.0", true);

    assertThat(all.isAnyLocalAddress()).isTrue();
    assertThat(Listening.inUrl(all)).isEqualTo("127.0.0.1");
  }

  private String raw(String requestLine, String... headers) throws IOException {
    return raw(port, requestLine, headers);
  }

  /** For what Java's HTTP client refuses to send. */
  static String raw(int port, String requestLine, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String head = requestLine + " HTTP/1.1\r\n" + String.join("\r\n", headers);
      socket
          .getOutputStream()
          .write(
              (head.replace("PORT", "" + port) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
