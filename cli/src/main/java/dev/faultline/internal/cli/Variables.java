package dev.faultline.internal.cli;

import dev.faultline.internal.core.BadInputException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The environment's stand-ins for flags: {@code FAULTLINE_NO_BROWSER} for {@code --no-browser}. */
record Variables(Map<String, String> environment) {
  /** Empty where it is unset or blank. */
  Optional<String> text(String flag) {
    return Optional.ofNullable(environment.get(nameOf(flag)))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  boolean isOn(String flag) {
    return switch (text(flag).orElse("false").toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "on" -> true;
      case "false", "0", "no", "off" -> false;
      default -> throw unusable(flag, "true or false");
    };
  }

  Optional<Integer> number(String flag) {
    try {
      return text(flag).map(Integer::valueOf);
    } catch (NumberFormatException notANumber) {
      throw unusable(flag, "a whole number");
    }
  }

  private BadInputException unusable(String flag, String wanted) {
    return new BadInputException(
        "%s is \"%s\"; it must be %s.".formatted(nameOf(flag), text(flag).orElse(""), wanted));
  }

  private static String nameOf(String flag) {
    return "FAULTLINE_" + flag.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
  }
}
