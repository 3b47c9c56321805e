package dev.faultline.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks HTTP to a server under test. Every JSON answer is checked against the OpenAPI document. */
public final class Client {
  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(tools.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI address;
  private final Map<String, String> cookies;
  private final Map<String, String> headers;

  /** Keeps cookies, and repeats the CSRF cookie in its header as the web app does. */
  public Client(URI address) {
    this(address, new ConcurrentHashMap<>(), Map.of());
  }

  private Client(URI address, Map<String, String> cookies, Map<String, String> headers) {
    this.address = address;
    this.cookies = cookies;
    this.headers = headers;
  }

  /** The same browser, talking to another server. */
  public Client at(URI server) {
    return new Client(server, cookies, headers);
  }

  /** The same browser, with this header on each request. */
  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(address, cookies, more);
  }

  /** Another browser that starts with a copy of this one's cookies. */
  public Client copy() {
    return new Client(address, new ConcurrentHashMap<>(cookies), headers);
  }

  /** Proper JSON from text that may use single quotes. */
  public static String json(String text) {
    return tree(text).toString();
  }

  public static JsonNode tree(String text) {
    return LENIENT.readTree(text);
  }

  public URI address() {
    return address;
  }

  public Answer get(String path) {
    return send(request(path));
  }

  public Answer delete(String path) {
    return send(request(path).DELETE());
  }

  public Answer post(String path) {
    return send(request(path).POST(HttpRequest.BodyPublishers.noBody()));
  }

  public Answer post(String path, String json) {
    return send("POST", path, json);
  }

  public Answer send(String method, String path, String json) {
    return send(method, path, "application/json", json(json).getBytes(UTF_8));
  }

  /** Posts a form with the field {@code file}, and further fields as names and values in turn. */
  public Answer upload(String path, String fileName, byte[] content, String... fields) {
    String boundary = UUID.randomUUID().toString();
    String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int at = 0; at < fields.length; at += 2) {
      body.writeBytes(
          (part + "\"" + fields[at] + "\"\r\n\r\n" + fields[at + 1] + "\r\n").getBytes(UTF_8));
    }
    body.writeBytes((part + "\"file\"; filename=\"" + fileName + "\"\r\n\r\n").getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    return send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  public Answer send(String method, String path, String contentType, byte[] body) {
    return send(
        request(path)
            .header("Content-Type", contentType)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path));
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie", String.join("; ", cookies.entrySet().stream().map(Object::toString).toList()));
      request.header("Faultline-Csrf", cookies.getOrDefault("faultline-csrf", ""));
    }
    headers.forEach(request::setHeader);
    return request;
  }

  public Answer send(HttpRequest.Builder request) {
    try {
      Answer answer =
          new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
      answer.response().headers().allValues("Set-Cookie").forEach(this::keep);
      ApiContract.check(answer);
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private void keep(String header) {
    for (HttpCookie cookie : HttpCookie.parse(header)) {
      cookies.compute(
          cookie.getName(), (name, old) -> cookie.getValue().isEmpty() ? null : cookie.getValue());
    }
  }
}
