package dev.faultline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code faultline serve} as a process of its own, on a port that it picks. */
final class ServeProcess implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Process process;
  private final Map<String, String> cookies;
  private String greeting = "";

  ServeProcess(Path data) throws IOException {
    this(Map.of("FAULTLINE_DATA", data.toString()), new ConcurrentHashMap<>());
  }

  /** Returns before it is up. Servers that are given the same cookies meet the same browser. */
  ServeProcess(Map<String, String> variables, Map<String, String> cookies) throws IOException {
    this.cookies = cookies;
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve");
    builder.environment().keySet().removeIf(name -> name.startsWith("FAULTLINE_"));
    builder.environment().putAll(Map.of("FAULTLINE_PORT", "0", "FAULTLINE_NO_BROWSER", "1"));
    builder.environment().putAll(variables);
    process = builder.redirectErrorStream(true).start();
  }

  /** What it prints at its start. */
  synchronized String greeting() throws IOException {
    while (!greeting.contains("Ctrl+C")) {
      String line = process.inputReader(UTF_8).readLine();
      assertThat(line).as("the line after: %s", greeting).isNotNull();
      greeting += line + "\n";
    }
    return greeting;
  }

  String printed(String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern).matcher(greeting());
    assertThat(found.find()).as("%s in: %s", pattern, greeting()).isTrue();
    return found.group(1);
  }

  URI api() throws IOException {
    return URI.create(printed("^Faultline is running at (http://127.0.0.1:\\d+/)") + "api/v1/");
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  JsonNode post(String path, String json) throws IOException, InterruptedException {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))));
  }

  Stream<String> lines(String path) throws IOException, InterruptedException {
    return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofLines()).body();
  }

  private HttpRequest.Builder request(String path) throws IOException {
    return HttpRequest.newBuilder(api().resolve(path))
        .header("Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")))
        .header("Faultline-Csrf", cookies.getOrDefault("faultline-csrf", ""));
  }

  private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 204);
    for (String header : response.headers().allValues("Set-Cookie")) {
      HttpCookie.parse(header).forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue()));
    }
    return JsonMapper.shared().readTree(response.body());
  }

  /** With SIGTERM. Returns at once. */
  void askToStop() {
    process.toHandle().destroy();
  }

  /** With SIGKILL, so that it has no chance to tidy up. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
