package dev.faultline.internal.server.actions;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells whether the owner of an action, which is free text, is a certain person. */
final class OwnerNames {
  private static final String BETWEEN = "\\s*[,;/&+()<>]\\s*|\\s+and\\s+";

  private OwnerNames() {}

  /** The whole of a name must be there, alone or as one of several: Ann is not Anna or Ann Lee. */
  static Predicate<String> anyOf(List<String> names) {
    String choices = String.join("|", names.stream().map(Pattern::quote).toList());
    return Pattern.compile(
            "(?:^|%1$s)(?:%2$s)(?:$|%1$s)".formatted(BETWEEN, choices),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .asPredicate();
  }
}
