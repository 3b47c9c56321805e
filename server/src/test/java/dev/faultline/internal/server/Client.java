package dev.faultline.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;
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

  public Client(URI address) {
    this.address = address;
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
    return send("POST", path, "application/json", json(json).getBytes(UTF_8));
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
    return HttpRequest.newBuilder(address.resolve(path));
  }

  public Answer send(HttpRequest.Builder request) {
    try {
      Answer answer =
          new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
      ApiContract.check(answer);
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
