package dev.faultline.internal.core.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Likelihood.Form;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ways in which people state a likelihood. */
final class LikelihoodWording {
  private static final double DAY = 24;
  private static final double YEAR = 365.25 * DAY;
  private static final Map<String, Double> HOURS_IN =
      Map.of(
          "hour",
          1.0,
          "day",
          DAY,
          "week",
          7 * DAY,
          "fortnight",
          14 * DAY,
          "month",
          YEAR / 12,
          "quarter",
          YEAR / 4,
          "year",
          YEAR,
          "decade",
          10 * YEAR);
  private static final Map<String, String> ADVERBS =
      Map.of(
          "hourly",
          "hour",
          "daily",
          "day",
          "weekly",
          "week",
          "fortnightly",
          "fortnight",
          "monthly",
          "month",
          "quarterly",
          "quarter",
          "yearly",
          "year",
          "annually",
          "year");
  private static final List<String> COUNTS =
      List.of(
          "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
          "twelve");

  private static final String NUMBER = "((?:\\d[\\d,.' ]*|\\.\\d+)(?:e[-+]?\\d{1,3})?)";
  private static final String OF = " ?(?:/|:|per|in|out of|of|every|each|an?) ?";
  private static final String NOUN =
      "(?: (?:parts|items|units|pieces|vehicles|cases|uses|cycles))?";
  private static final String SIZE = "(?:a |" + NUMBER + " ?)?(hundred|thousand|million|billion)?";
  private static final Pattern PROBABILITY = Pattern.compile(NUMBER + " ?(%|percent|ppm|‰|fits?)?");
  private static final Pattern RATIO = Pattern.compile(NUMBER + OF + SIZE + NOUN);
  private static final Pattern RATE =
      Pattern.compile(NUMBER + "(?: failures?)?" + OF + SIZE + " ?(?:h|hrs?|hours?)");
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?:"
              + NUMBER
              + " ?(?:times?|x)?)?"
              + OF
              + NUMBER
              + "? ?("
              + String.join("|", HOURS_IN.keySet())
              + ")s?");

  private final String text;

  private LikelihoodWording(String text) {
    this.text = text;
  }

  static Likelihood read(String text) {
    if (text.length() > 80) {
      throw new BadInputException("That is too long for a likelihood. Write it like \"1 in 400\".");
    }
    return new LikelihoodWording(text.strip()).read();
  }

  private Likelihood read() {
    String words = simplified();
    Matcher match = PROBABILITY.matcher(words);
    if (match.matches()) {
      return withUnit(number(match.group(1)), requireNonNullElse(match.group(2), ""));
    }
    match = RATIO.matcher(words);
    if (match.matches() && (match.group(2) != null || match.group(3) != null)) {
      return new Likelihood(text, Form.RATIO, number(match.group(1)) / size(match));
    }
    match = RATE.matcher(words);
    if (match.matches() && !isCounted(match, words)) {
      return new Likelihood(text, Form.RATE, number(match.group(1)) / size(match));
    }
    match = FREQUENCY.matcher(words);
    if (match.matches()) {
      double hours = number(match.group(2)) * requireNonNull(HOURS_IN.get(match.group(3)));
      return new Likelihood(text, Form.FREQUENCY, number(match.group(1)) / hours);
    }
    throw new BadInputException(
        "\""
            + text
            + "\" is not a likelihood. Write a ratio (1 in 400, 2 per 1000), a probability"
            + " (0.15), a frequency (weekly, twice a year) or a rate (3e-6/h).");
  }

  /** "2 an hour" is a frequency that someone counted; "3e-6 per hour" is a failure rate. */
  private boolean isCounted(Matcher rate, String words) {
    return FREQUENCY.matcher(words).matches() && number(rate.group(1)) / size(rate) >= 1;
  }

  private Likelihood withUnit(double number, String unit) {
    return switch (unit) {
      case "" -> new Likelihood(text, Form.PROBABILITY, number);
      case "%", "percent" -> new Likelihood(text, Form.PROBABILITY, number / 100);
      case "‰" -> new Likelihood(text, Form.RATIO, number / 1e3);
      case "ppm" -> new Likelihood(text, Form.RATIO, number / 1e6);
      default -> new Likelihood(text, Form.RATE, number / 1e9);
    };
  }

  private String simplified() {
    String words =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replaceAll("\\s+", " ")
            .replaceAll("^(about|roughly|~) ?", "")
            .replaceAll("\\bonce\\b", "1 time")
            .replaceAll("\\btwice\\b", "2 times")
            .replace("every other", "every 2");
    for (int count = 1; count <= COUNTS.size(); count++) {
      words = words.replaceAll("\\b" + COUNTS.get(count - 1) + "\\b", String.valueOf(count));
    }
    for (Map.Entry<String, String> adverb : ADVERBS.entrySet()) {
      words = words.replaceAll("\\b" + adverb.getKey() + "$", "every " + adverb.getValue());
    }
    return words.replace(" time in ", " in ");
  }

  private double size(Matcher match) {
    return number(match.group(2))
        * switch (requireNonNullElse(match.group(3), "")) {
          case "hundred" -> 1e2;
          case "thousand" -> 1e3;
          case "million" -> 1e6;
          case "billion" -> 1e9;
          default -> 1;
        };
  }

  /** A number that is left out, as in "every week", is 1. */
  private double number(@Nullable String written) {
    if (written == null) {
      return 1;
    }
    String digits = written.strip();
    if (digits.matches("[1-9]\\d{0,2}\\.\\d00")) {
      throw new BadInputException(
          "\"" + digits + "\" could be thousands or a decimal. Write it without the point.");
    }
    boolean grouped = digits.matches("[1-9]\\d{0,2}([,' ]\\d{3})+|[1-9]\\d{0,2}(\\.\\d{3}){2,}");
    try {
      return Double.parseDouble(grouped ? digits.replaceAll("\\D", "") : digits.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + digits + "\" is not a number.", e);
    }
  }
}
