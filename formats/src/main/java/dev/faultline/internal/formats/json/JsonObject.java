package dev.faultline.internal.formats.json;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object being read. It names the key in each complaint, and lets none go unread. */
final class JsonObject {
  private final Map<?, ?> members;
  private final Set<Object> unread;

  private JsonObject(Map<?, ?> members) {
    this.members = members;
    unread = new LinkedHashSet<>(members.keySet());
  }

  /** A key that the reading does not ask for is refused, since it would be lost in silence. */
  static <T> T read(@Nullable Object plain, Function<JsonObject, T> reading) {
    JsonObject object = new JsonObject(Plain.object(plain));
    T value = reading.apply(object);
    if (!object.unread.isEmpty()) {
      throw new BadInputException(
          "\"" + object.unread.iterator().next() + "\" is not a known key here.");
    }
    return value;
  }

  <T> @Nullable T optional(String key, Function<Object, T> reading) {
    unread.remove(key);
    Object value = members.get(key);
    return value == null ? null : Plain.within(key, () -> reading.apply(value));
  }

  <T> T required(String key, Function<Object, T> reading) {
    T value = optional(key, reading);
    if (value == null) {
      throw new BadInputException("\"" + key + "\" is missing.");
    }
    return value;
  }

  String text(String key) {
    return required(key, Plain::text);
  }

  int whole(String key) {
    return required(key, Plain::whole);
  }

  boolean flag(String key) {
    return requireNonNullElse(optional(key, Plain::flag), false);
  }

  <K extends Keyword> K choice(String key, Class<K> type) {
    return required(key, value -> Keyword.parse(type, Plain.text(value)));
  }

  <T> @Nullable T optionalObject(String key, Function<JsonObject, T> reading) {
    return optional(key, value -> read(value, reading));
  }

  <T> T object(String key, Function<JsonObject, T> reading) {
    return required(key, value -> read(value, reading));
  }

  /** Empty where the key is absent. */
  <T> List<T> objects(String key, Function<JsonObject, T> reading) {
    return list(key, element -> read(element, reading));
  }

  <T> List<T> list(String key, Function<Object, T> reading) {
    return requireNonNullElse(optional(key, value -> Plain.list(value, reading)), List.of());
  }
}
