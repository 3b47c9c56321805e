package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks that a plain value is of the type expected. */
final class Plain {
  private Plain() {}

  static String text(@Nullable Object value) {
    return as(String.class, value, "text");
  }

  static boolean flag(@Nullable Object value) {
    return as(Boolean.class, value, "true or false");
  }

  static double number(@Nullable Object value) {
    return as(Number.class, value, "a number").doubleValue();
  }

  static int whole(@Nullable Object value) {
    double number = as(Number.class, value, "a whole number").doubleValue();
    if (number != (int) number || Math.abs(number) > 1e9) {
      throw unexpected("a whole number", value);
    }
    return (int) number;
  }

  static Map<?, ?> object(@Nullable Object value) {
    return as(Map.class, value, "an object");
  }

  static <T> List<T> list(@Nullable Object value, Function<Object, T> reading) {
    List<T> list = new ArrayList<>();
    for (Object element : as(List.class, value, "a list")) {
      list.add(
          within(
              "entry " + (list.size() + 1),
              () -> reading.apply(as(Object.class, element, "a value"))));
    }
    return list;
  }

  /** Puts where it happened before any complaint. */
  static <T> T within(String where, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(where + ": " + e.getMessage(), e);
    }
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String expected) {
    if (!type.isInstance(value)) {
      throw unexpected(expected, value);
    }
    return type.cast(value);
  }

  private static BadInputException unexpected(String expected, @Nullable Object value) {
    String found =
        value instanceof Map || value instanceof Node
            ? "an object"
            : value instanceof List
                ? "a list"
                : value instanceof String ? "\"" + value + "\"" : "" + value;
    return new BadInputException("expected " + expected + ", found " + found + ".");
  }
}
