package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scheme;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of any field as a plain value. */
public final class ValueJson {
  private ValueJson() {}

  public static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Rating.Ranked ranked) {
      return ranked.rank();
    } else if (value instanceof Keyword choice) {
      return choice.keyword();
    } else if (value instanceof List<?> list) {
      return list.stream().map(Object::toString).toList();
    } else if (value instanceof Scheme scheme) {
      return SchemeWriter.plain(scheme);
    }
    return value instanceof Rating || value instanceof LocalDate ? value.toString() : value;
  }

  public static <T> @Nullable T read(Field<T> field, @Nullable Object plain) {
    return plain == null
        ? null
        : field.checked(Plain.within(field.key(), () -> typed(field, plain)));
  }

  private static Object typed(Field<?> field, Object plain) {
    return switch (field.type()) {
      case TEXT -> Plain.text(plain);
      case RATING ->
          plain instanceof String text
              ? new Rating.Unreadable(text)
              : Rating.of(Plain.whole(plain));
      case AMOUNT, SHARE -> Plain.number(plain);
      case DATE -> date(Plain.text(plain));
      case FLAG -> Plain.flag(plain);
      case CHOICE -> Keyword.parse(field.javaType().asSubclass(Keyword.class), Plain.text(plain));
      case TAGS -> Plain.list(plain, Plain::text);
      case LINKS -> Plain.list(plain, id -> new NodeId(Plain.text(id)));
      case SCHEME -> SchemeFile.fromPlain(plain);
    };
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new BadInputException("\"" + text + "\" is not a date; write it as 2027-03-31.", e);
    }
  }
}
