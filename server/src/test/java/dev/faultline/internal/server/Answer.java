package dev.faultline.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;

/** What a server under test answered. */
public record Answer(HttpResponse<byte[]> response) {
  public int status() {
    return response.statusCode();
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  public String text() {
    return new String(response.body(), UTF_8);
  }

  /** The body of an answer that must be a success. */
  public JsonNode json() {
    assertThat(status()).as(this::text).isBetween(200, 299);
    return Client.tree(text());
  }

  /** The body of an answer that must be a problem with this status. */
  public JsonNode problem(int status) {
    assertThat(status()).as(this::text).isEqualTo(status);
    assertThat(header("Content-Type")).startsWith("application/problem+json");
    JsonNode problem = Client.tree(text());
    assertThat(problem.path("status").asInt()).isEqualTo(status);
    return problem;
  }

  /** The message of an answer that must be a problem with this status. */
  public String detail(int status) {
    return problem(status).path("detail").asString();
  }
}
