package dev.faultline.internal.core.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values that one node has, by field. Immutable, and without order. */
public final class Fields {
  public static final Fields NONE = new Fields(new Object[0]);

  /** Field, value, field, value: a large analysis has half a million of these, each short. */
  private final Object[] slots;

  private Fields(Object[] slots) {
    this.slots = slots;
  }

  public static <T> Fields of(Field<T> field, @Nullable T value) {
    return NONE.with(field, value);
  }

  @SuppressWarnings("unchecked") // Every value went in through Field.checked.
  public <T> @Nullable T get(Field<T> field) {
    int at = indexOf(field);
    return at < 0 ? null : (T) slots[at + 1];
  }

  /** The members of a group that have a value, by name, in alphabetical order. */
  @SuppressWarnings("unchecked") // As above.
  public <T> Map<String, T> get(FieldGroup<T> group) {
    Map<String, T> members = Collections.emptyMap();
    for (int at = 0; at < slots.length; at += 2) {
      String name = group.nameOf(((Field<?>) slots[at]).key());
      if (name != null) {
        members = members.isEmpty() ? new TreeMap<>() : members;
        members.put(name, (T) slots[at + 1]);
      }
    }
    return members;
  }

  /** A copy with the value set, or cleared where it is null or empty. */
  public <T> Fields with(Field<T> field, @Nullable T value) {
    T checked = field.checked(value);
    int at = indexOf(field);
    if (checked == null) {
      return at < 0 ? this : without(at);
    }
    Object[] copy = Arrays.copyOf(slots, at < 0 ? slots.length + 2 : slots.length);
    int slot = at < 0 ? slots.length : at;
    copy[slot] = field;
    copy[slot + 1] = checked;
    return new Fields(copy);
  }

  private Fields without(int at) {
    Object[] copy = Arrays.copyOf(slots, slots.length - 2);
    System.arraycopy(slots, at + 2, copy, at, slots.length - at - 2);
    return new Fields(copy);
  }

  public boolean isEmpty() {
    return slots.length == 0;
  }

  /** The fields that have a value. */
  public List<Field<?>> present() {
    List<Field<?>> fields = new ArrayList<>(slots.length / 2);
    for (int at = 0; at < slots.length; at += 2) {
      fields.add((Field<?>) slots[at]);
    }
    return fields;
  }

  private int indexOf(Field<?> field) {
    for (int at = 0; at < slots.length; at += 2) {
      if (field.equals(slots[at])) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fields that
        && slots.length == that.slots.length
        && present().stream().allMatch(field -> Objects.equals(get(field), that.get(field)));
  }

  @Override
  public int hashCode() {
    return present().stream().mapToInt(field -> Objects.hash(field, get(field))).sum();
  }

  @Override
  public String toString() {
    return present().stream()
        .map(field -> field.key() + "=" + get(field))
        .sorted()
        .collect(joining(", ", "{", "}"));
  }
}
