package dev.faultline.internal.server.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A client of the stream of events. */
public final class Events implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final JsonNode END = Client.tree("{'type': 'end'}");

  private final BlockingQueue<JsonNode> heard = new LinkedBlockingQueue<>();
  private final Stream<String> lines;

  public Events(Client client, String... analyses) {
    HttpRequest request =
        client.request("/api/v1/events?analysis=" + String.join(",", analyses)).build();
    HttpResponse<Stream<String>> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).join();
    assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
    lines = response.body();
    new Thread(this::read).start();
  }

  private void read() {
    try {
      lines
          .filter(line -> line.startsWith("data:") && !line.contains("\"ping\""))
          .forEach(line -> heard.add(Client.tree(line.substring("data:".length()))));
      heard.add(END);
    } catch (UncheckedIOException brokenOff) {
      heard.add(Client.tree("{'type': 'broken'}"));
    }
  }

  /** The very next event must be of this type; {@code end} stands for an orderly close. */
  public JsonNode next(String type) throws InterruptedException {
    JsonNode event = heard.poll(30, TimeUnit.SECONDS);
    assertThat(event).as("an event of the type %s", type).isNotNull();
    assertThat(event.get("type").asString()).as(event::toString).isEqualTo(type);
    return event;
  }

  @Override
  public void close() {
    lines.close();
  }
}
