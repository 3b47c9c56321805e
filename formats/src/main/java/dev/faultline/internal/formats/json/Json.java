package dev.faultline.internal.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** JSON text to and from plain values. Streaming only: data binding is slow to start. */
public final class Json {
  /** Turns an object in a list into its final form as soon as it is read, to save memory. */
  @FunctionalInterface
  interface Reviver {
    Object revive(String listKey, Map<?, ?> object);
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private static final ObjectWriteContext ONE_FIELD_A_LINE =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
          Separators separators =
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator("");
          return new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter);
        }
      };

  private Json() {}

  public static @Nullable Object parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  public static @Nullable Object parse(byte[] bytes) {
    return parse(bytes, (key, object) -> object);
  }

  static @Nullable Object parse(byte[] bytes, Reviver reviver) {
    return parsing(
        bytes,
        parser -> {
          Object value = value(parser, "", reviver);
          if (parser.nextToken() != null) {
            throw new BadInputException(
                "there is more text after the end of the JSON"
                    + at(parser.currentLocation())
                    + ".");
          }
          return new Object[] {value};
        })[0];
  }

  /** The named scalars of the outermost object. Reading stops as soon as it has them. */
  static Map<String, String> peek(byte[] bytes, Set<String> keys) {
    return parsing(
        bytes,
        parser -> {
          Map<String, String> found = new HashMap<>();
          while (found.size() < keys.size() && parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = parser.currentName();
            if (parser.nextToken().isScalarValue() && keys.contains(key)) {
              found.put(key, parser.getString());
            }
            parser.skipChildren();
          }
          return found;
        });
  }

  private static <T> T parsing(byte[] bytes, Function<JsonParser, T> reading) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("the file is empty.");
      }
      return reading.apply(parser);
    } catch (StreamConstraintsException e) {
      throw new BadInputException("the JSON is nested too deeply, or holds too long a value.", e);
    } catch (JacksonException e) {
      if (e instanceof UnexpectedEndOfInputException || !endsWithBrace(bytes)) {
        throw new BadInputException(
            "the JSON breaks off before its end; the file is truncated.", e);
      }
      String fault = e.getOriginalMessage().replaceFirst("(?s)\\s*[:(].*", "");
      throw new BadInputException(
          "this is not valid JSON" + at(e.getLocation()) + ": " + fault + ".", e);
    }
  }

  private static boolean endsWithBrace(byte[] bytes) {
    int end = bytes.length - 1;
    while (end > 0 && bytes[end] >= 0 && bytes[end] <= ' ') {
      end--;
    }
    return bytes[end] == '}';
  }

  private static String at(@Nullable TokenStreamLocation location) {
    return location == null ? "" : " at line " + location.getLineNr();
  }

  private static @Nullable Object value(JsonParser parser, String key, Reviver reviver) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser, reviver);
      case START_ARRAY -> list(parser, key, reviver);
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static Map<String, @Nullable Object> object(JsonParser parser, Reviver reviver) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      object.put(key, value(parser, key, reviver));
    }
    return object;
  }

  private static List<@Nullable Object> list(JsonParser parser, String key, Reviver reviver) {
    List<@Nullable Object> list = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Object value = value(parser, "", reviver);
      list.add(value instanceof Map<?, ?> object ? reviver.revive(key, object) : value);
    }
    return list;
  }

  /** On one line. */
  public static String compact(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      write(value, generator);
    }
    return text.toString();
  }

  /** As UTF-8, on one line. The stream is flushed and left open. */
  static void writeCompact(Object value, OutputStream out) throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
      write(value, generator);
    } catch (JacksonIOException e) {
      throw new IOException(e.getOriginalMessage(), e);
    }
  }

  /** As UTF-8, one field a line. The stream is flushed and left open. */
  public static void write(Object value, OutputStream out) throws IOException {
    try (JsonGenerator generator = FACTORY.createGenerator(ONE_FIELD_A_LINE, out)) {
      write(value, generator);
      generator.writeRaw('\n');
    } catch (JacksonIOException e) {
      throw new IOException(e.getOriginalMessage(), e);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator generator) {
    if (value == null) {
      generator.writeNull();
    } else if (value instanceof String text) {
      generator.writeString(text);
    } else if (value instanceof Double number) {
      generator.writeNumber(Numbers.exact(number));
    } else if (value instanceof Number number) {
      generator.writeNumber(number.longValue());
    } else if (value instanceof Boolean flag) {
      generator.writeBoolean(flag);
    } else if (value instanceof Map<?, ?> object) {
      generator.writeStartObject();
      object.forEach(
          (key, member) -> {
            generator.writeName((String) key);
            write(member, generator);
          });
      generator.writeEndObject();
    } else {
      generator.writeStartArray();
      ((List<?>) value).forEach(element -> write(element, generator));
      generator.writeEndArray();
    }
  }

  /** An object from keys and values in turn, in that order, nulls included. */
  public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      Object value = keysAndValues[at + 1];
      object.put(
          (String) requireNonNull(keysAndValues[at]),
          value instanceof Keyword choice ? choice.keyword() : value);
    }
    return object;
  }

  /** As {@link #object}, without what is null, false or an empty list. */
  static Map<String, @Nullable Object> sparse(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> object = object(keysAndValues);
    object
        .values()
        .removeIf(
            value ->
                value == null
                    || value.equals(false)
                    || (value instanceof List<?> list && list.isEmpty()));
    return object;
  }

  /** A list whose elements are made as they are written, so that a large one is never held. */
  public static <T> List<Object> each(List<? extends T> source, Function<T, Object> plain) {
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return plain.apply(source.get(index));
      }

      @Override
      public int size() {
        return source.size();
      }
    };
  }
}
