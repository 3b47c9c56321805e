package dev.faultline.internal.core;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;

/**
 * A choice that files, JSON and flags spell in lower case with hyphens: {@code action-required}.
 */
public interface Keyword {
  String name();

  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The keyword as it reads in a sentence. */
  default String words() {
    return keyword().replace('-', ' ');
  }

  static <K extends Keyword> K parse(Class<K> type, String text) {
    for (K choice : type.getEnumConstants()) {
      if (choice.keyword().equals(text)) {
        return choice;
      }
    }
    String choices =
        Arrays.stream(type.getEnumConstants()).map(Keyword::keyword).collect(joining(", "));
    throw new BadInputException("\"" + text + "\" is not one of: " + choices + ".");
  }
}
