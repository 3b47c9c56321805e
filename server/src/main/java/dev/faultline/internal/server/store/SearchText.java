package dev.faultline.internal.server.store;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Header text without case or accents. Folded here, as databases differ in how they would. */
public final class SearchText {
  private static final List<Field<String>> SEARCHED =
      List.of(
          Analysis.TITLE,
          Analysis.NUMBER,
          Analysis.COMPANY,
          Analysis.SITE,
          Analysis.CUSTOMER,
          Analysis.PROGRAMME,
          Analysis.RESPONSIBLE,
          Analysis.TEAM);
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

  private SearchText() {}

  static String of(Analysis analysis) {
    return folded(
        SEARCHED.stream().map(analysis::get).filter(Objects::nonNull).collect(joining(" ")));
  }

  /** Whether the text holds every word of the search. */
  public static boolean matches(String text, String search) {
    return Stream.of(folded(search).split("\\s+")).allMatch(text::contains);
  }

  public static String folded(String text) {
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return ACCENTS.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
