package dev.faultline.internal.server.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.server.Client;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The schemas of the OpenAPI document. The model's come from the native file's JSON Schema; those
 * of other JSON that is not a record's are written by hand. A record's are made from its
 * components: each is always there, and is null only where marked {@code @Nullable}.
 */
final class Components {
  static final String PREFIX = "#/components/schemas/";

  private static final JsonMapper JSON = JsonMapper.shared();
  private static final Map<Class<?>, String> SCALARS =
      Map.ofEntries(
          Map.entry(String.class, "{'type': 'string'}"),
          Map.entry(Boolean.class, "{'type': 'boolean'}"),
          Map.entry(Integer.class, "{'type': 'integer'}"),
          Map.entry(Long.class, "{'type': 'integer'}"),
          Map.entry(Double.class, "{'type': 'number'}"),
          Map.entry(Instant.class, "{'type': 'string', 'format': 'date-time'}"),
          Map.entry(LocalDate.class, "{'type': 'string', 'format': 'date'}"),
          Map.entry(Object.class, "{}"));

  private final Map<String, JsonNode> schemas = new TreeMap<>();
  private final Map<String, Class<?>> described = new HashMap<>();
  private final List<String> clashes = new ArrayList<>();

  Components() {
    ObjectNode file = (ObjectNode) resource("/dev/faultline/schema/analysis.schema.json");
    file.get("$defs").forEachEntry((name, schema) -> schemas.put(renamed(name), renamed(schema)));
    file.remove(List.of("$schema", "title", "required", "$defs"));
    ((ObjectNode) file.get("properties"))
        .remove(
            List.of(
                "$schema", "format", "version", "columns", "lossStatements", "items", "scheme"));
    schemas.put("Header", renamed(file));
    resource("/hand-written-schemas.json").forEachEntry(schemas::put);
    referenceTo(Kind.class);
  }

  /** In a request, what may be null may also be left out. */
  Map<String, JsonNode> given(JsonNode paths) {
    assertThat(clashes).as("Names taken twice; give one a @Schema(name = ...)").isEmpty();
    Set<String> answered = reachedFrom(paths.findValues("responses"));
    for (String name : reachedFrom(paths.findValues("requestBody"))) {
      if (described.containsKey(name)
          && !answered.contains(name)
          && schemas.get(name).get("required") instanceof ArrayNode required) {
        JsonNode properties = schemas.get(name).get("properties");
        required.removeIf(key -> properties.get(key.asString()).has("anyOf"));
      }
    }
    return schemas;
  }

  private Set<String> reachedFrom(List<JsonNode> roots) {
    Set<String> reached = new HashSet<>();
    Deque<JsonNode> unread = new ArrayDeque<>(roots);
    while (!unread.isEmpty()) {
      for (JsonNode reference : unread.pop().findValues("$ref")) {
        String name = reference.asString().substring(PREFIX.length());
        if (reached.add(name) && schemas.containsKey(name)) {
          unread.push(schemas.get(name));
        }
      }
    }
    return reached;
  }

  String referenceTo(Class<?> type) {
    Schema annotation = type.getAnnotation(Schema.class);
    String name =
        annotation == null || annotation.name().isEmpty()
            ? type.getSimpleName()
            : annotation.name();
    if (!schemas.containsKey(name)) {
      described.put(name, type);
      ObjectNode schema = JSON.createObjectNode();
      schemas.put(name, schema);
      describe(type, schema);
    } else if (described.containsKey(name) ? described.get(name) != type : !isSpelledByHand(type)) {
      clashes.add(type.getName());
    }
    return PREFIX + name;
  }

  private static boolean isSpelledByHand(Class<?> type) {
    return type.isInterface()
        || type.getName().startsWith("dev.faultline.internal.core")
        || Stream.of(type.getDeclaredMethods())
            .anyMatch(method -> method.isAnnotationPresent(JsonValue.class));
  }

  private void describe(Class<?> type, ObjectNode schema) {
    if (type.isEnum()) {
      schema.put("type", "string");
      ArrayNode choices = schema.putArray("enum");
      for (Object choice : type.getEnumConstants()) {
        choices.add(choice instanceof Keyword word ? word.keyword() : choice.toString());
      }
    } else if (type.isRecord()) {
      schema.put("type", "object");
      ObjectNode properties = schema.putObject("properties");
      ArrayNode required = schema.putArray("required");
      for (RecordComponent component : type.getRecordComponents()) {
        properties.set(component.getName(), schemaOf(component.getAnnotatedType()));
        required.add(component.getName());
      }
    } else if (type.isSealed()) {
      ArrayNode choices = schema.putArray("anyOf");
      Stream.of(type.getPermittedSubclasses())
          .forEach(choice -> choices.addObject().put("$ref", referenceTo(choice)));
    } else {
      throw new AssertionError(type + " is no record or enum; add it to hand-written-schemas.json");
    }
  }

  private JsonNode schemaOf(AnnotatedType type) {
    ObjectNode schema = JSON.createObjectNode();
    if (type instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      boolean map = ((ParameterizedType) type.getType()).getRawType() == Map.class;
      schema.put("type", map ? "object" : "array");
      schema.set(map ? "additionalProperties" : "items", schemaOf(arguments[arguments.length - 1]));
    } else {
      Class<?> raw =
          org.springframework.util.ClassUtils.resolvePrimitiveIfNecessary(
              (Class<?>) type.getType());
      if (SCALARS.containsKey(raw)) {
        schema.setAll((ObjectNode) Client.tree(SCALARS.get(raw)));
      } else {
        schema.put("$ref", referenceTo(raw));
      }
    }
    return type.isAnnotationPresent(Nullable.class)
        ? Client.tree("{'anyOf': [" + schema + ", {'type': 'null'}]}")
        : schema;
  }

  private static String renamed(String definition) {
    return switch (definition) {
      case "id" -> "NodeId";
      case "mode" -> "FailureMode";
      case "verdict" -> "RatedVerdict";
      default -> Character.toUpperCase(definition.charAt(0)) + definition.substring(1);
    };
  }

  private static JsonNode renamed(JsonNode schema) {
    return JSON.readTree(
        Pattern.compile("#/\\$defs/(\\w+)")
            .matcher(schema.toString())
            .replaceAll(found -> PREFIX + renamed(found.group(1))));
  }

  private static JsonNode resource(String name) {
    return JSON.readTree(Components.class.getResourceAsStream(name));
  }
}
