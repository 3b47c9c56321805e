package dev.faultline.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.AntPathMatcher;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Holds answers to what {@code openapi.json} says of them, since the web app's types rest on it.
 */
final class ApiContract {
  private static final AntPathMatcher PATHS = new AntPathMatcher();
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Map<JsonNode, Schema> COMPILED = new ConcurrentHashMap<>();
  private static final JsonNode DOCUMENT = JsonMapper.shared().readTree(Path.of("openapi.json"));

  private ApiContract() {}

  static void check(Answer answer) {
    HttpRequest request = answer.response().request();
    String path = request.uri().getRawPath();
    DOCUMENT.path("paths").propertyNames().stream()
        .filter(pattern -> PATHS.match(pattern, path))
        .min(PATHS.getPatternComparator(path))
        .map(pattern -> DOCUMENT.path("paths").path(pattern))
        .map(route -> route.path(request.method().toLowerCase(Locale.ROOT)).path("responses"))
        .map(responses -> responses.path(String.valueOf(answer.status())).path("content"))
        .map(content -> content.path(answer.header("Content-Type")).path("schema"))
        .filter(schema -> schema.has("$ref") || schema.has("items"))
        .ifPresent(
            schema ->
                assertThat(compiled(schema).validate(Client.tree(answer.text())))
                    .as("%s %s against openapi.json", request.method(), path)
                    .isEmpty());
  }

  private static Schema compiled(JsonNode schema) {
    return COMPILED.computeIfAbsent(
        schema,
        key -> {
          ObjectNode whole = (ObjectNode) schema.deepCopy();
          whole.set("$defs", DOCUMENT.path("components").path("schemas"));
          return REGISTRY.getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"));
        });
  }
}
