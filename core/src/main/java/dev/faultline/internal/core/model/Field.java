package dev.faultline.internal.core.model;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be written about a node. Each node type declares its own as constants.
 *
 * @param key the name in files and changes; for a member of a {@link FieldGroup}, {@code
 *     group.name}
 * @param javaType the class of the value; for links, the class of the nodes linked to
 */
public record Field<T>(String key, ValueType type, Class<?> javaType) {
  /** Keys are interned, since a node finds a field by comparing keys. */
  public Field {
    key = key.intern();
  }

  static Field<String> text(String key) {
    return new Field<>(key, ValueType.TEXT, String.class);
  }

  static Field<Rating> rating(String key) {
    return new Field<>(key, ValueType.RATING, Rating.class);
  }

  static Field<Double> amount(String key) {
    return new Field<>(key, ValueType.AMOUNT, Double.class);
  }

  static Field<Double> share(String key) {
    return new Field<>(key, ValueType.SHARE, Double.class);
  }

  static Field<LocalDate> date(String key) {
    return new Field<>(key, ValueType.DATE, LocalDate.class);
  }

  static Field<Boolean> flag(String key) {
    return new Field<>(key, ValueType.FLAG, Boolean.class);
  }

  static <K extends Keyword> Field<K> choice(String key, Class<K> choices) {
    return new Field<>(key, ValueType.CHOICE, choices);
  }

  static Field<List<String>> tags(String key) {
    return new Field<>(key, ValueType.TAGS, List.class);
  }

  static Field<List<NodeId>> links(String key, Class<? extends Node> target) {
    return new Field<>(key, ValueType.LINKS, target);
  }

  /**
   * The value in the one form that is stored, so that equal content makes equal nodes. Empty text,
   * false and an empty list are all absence.
   */
  @SuppressWarnings("unchecked") // Each arm checks the value's class.
  public @Nullable T checked(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    return (T)
        switch (type) {
          case TEXT -> ((String) value).isEmpty() ? null : value;
          case FLAG -> (Boolean) value ? value : null;
          case AMOUNT -> within((Double) value, Double.MAX_VALUE, "it must be 0 or more");
          case SHARE -> within((Double) value, 1, "it must be from 0 to 1");
          case TAGS -> unlessEmpty(((List<?>) value).stream().map(String.class::cast).distinct());
          case LINKS -> sortedIds((List<?>) value);
          case RATING, DATE, CHOICE, SCHEME -> javaType.cast(value);
        };
  }

  private Double within(double value, double most, String rule) {
    if (!(value >= 0 && value <= most)) {
      String written = Double.isFinite(value) ? Numbers.exact(value) : String.valueOf(value);
      throw new BadInputException(words() + " is " + written + "; " + rule + ".");
    }
    return Math.abs(value);
  }

  private static @Nullable List<?> sortedIds(List<?> ids) {
    return ids.size() == 1
        ? List.of((NodeId) ids.get(0))
        : unlessEmpty(ids.stream().map(NodeId.class::cast).distinct().sorted());
  }

  private static @Nullable List<?> unlessEmpty(Stream<?> values) {
    List<?> list = values.toList();
    return list.isEmpty() ? null : list;
  }

  /** The key as it reads in a sentence: {@code failure rate}. */
  public String words() {
    int dot = key.indexOf('.');
    return dot >= 0
        ? key.substring(dot + 1)
        : key.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Keys are interned.
  public boolean equals(Object other) {
    return other instanceof Field<?> field && key == field.key;
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
