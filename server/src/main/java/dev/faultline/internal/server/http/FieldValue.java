package dev.faultline.internal.server.http;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.faultline.internal.formats.json.ValueJson;
import org.jspecify.annotations.Nullable;

/** What a field of any type holds, spelled as in the native file. */
public record FieldValue(@JsonValue @Nullable Object plain) {
  public static final FieldValue NONE = new FieldValue(null);

  public static FieldValue of(@Nullable Object value) {
    return new FieldValue(ValueJson.plain(value));
  }
}
