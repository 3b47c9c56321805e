package dev.faultline.internal.core.model;

import dev.faultline.internal.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Fields of one type whose names come from the team or the scheme, such as extra columns. */
public record FieldGroup<T>(String key, ValueType type, Class<?> javaType) {
  public Field<T> field(String name) {
    if (name.isBlank()) {
      throw new BadInputException("A field under \"" + key + "\" needs a name.");
    }
    return new Field<>(key + "." + name, type, javaType);
  }

  /** The name that the field with this key has within the group; null when it is no member. */
  public @Nullable String nameOf(String fieldKey) {
    boolean member =
        fieldKey.length() > key.length()
            && fieldKey.charAt(key.length()) == '.'
            && fieldKey.startsWith(key);
    return member ? fieldKey.substring(key.length() + 1) : null;
  }
}
