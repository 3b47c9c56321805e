package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns an edited cell into the value of a field, with a notice where it cannot be used. */
record CellReading(Scheme scheme, Notices notices) {
  private static final Pattern DECIMAL = Pattern.compile("(\\d+|\\d*\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Set<String> YES = Set.of("yes", "y", "x", "true", "1");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "-");

  /** The fields with the entry's column set from it. */
  Fields apply(Entry entry, Fields fields) {
    return set(fields, requireNonNull(entry.column().field()), entry);
  }

  <T> Fields set(Fields fields, Field<T> field, Entry entry) {
    try {
      return fields.with(field, field.checked(entry.cell().isEmpty() ? null : value(field, entry)));
    } catch (BadInputException e) {
      notices.add(entry.address(), e.getMessage() + " It is left blank.");
      return fields.with(field, null);
    }
  }

  private @Nullable Object value(Field<?> field, Entry entry) {
    Cell cell = entry.cell();
    return switch (field.type()) {
      case RATING -> rating(entry);
      case AMOUNT, SHARE -> number(entry);
      case DATE -> cell.date().orElseGet(() -> date(entry));
      case FLAG -> flag(entry);
      case CHOICE ->
          choice(
              entry,
              Arrays.stream(field.javaType().getEnumConstants()).map(Keyword.class::cast).toList(),
              Keyword::words,
              Keyword::keyword);
      case TAGS ->
          tags(entry, field.equals(FailureMode.FAMILIES) ? scheme.families() : scheme.drivers());
      default ->
          field.equals(Item.RISK_CLASS)
              ? choice(entry, scheme.riskClasses(), RiskClass::name, RiskClass::id).id()
              : cell.text();
    };
  }

  /** Null for a blank cell. One that is not on the scale is kept as written. */
  @Nullable Rating rating(Entry entry) {
    Scale scale = requireNonNull(entry.column().scale(scheme));
    Rating rating = ratingIn(entry.cell(), scale);
    if (rating instanceof Rating.Unreadable
        && (entry.meaning() == Meaning.OCCURRENCE || entry.meaning() == Meaning.NEW_OCCURRENCE)) {
      rating = byOccurrenceTable(entry).orElse(rating);
    }
    if (rating != null && Ratings.rankOn(scale, rating) == null) {
      notices.add(
          entry.address(),
          entry.column().heading()
              + " is "
              + Notices.quoted(rating.toString())
              + "; "
              + scale.extent()
              + ". It is kept as written, and gives no figures.");
    }
    return rating;
  }

  /** For "monthly" or "1 in 80". A bare "3/4" is a team that could not agree. */
  private Optional<Rating> byOccurrenceTable(Entry entry) {
    String text = entry.cell().text();
    if (text.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    try {
      int rank = OccurrenceRank.of(scheme, Likelihood.parse(text), null).rank();
      notices.add(
          entry.address(),
          Notices.quoted(text)
              + " is read as rank "
              + scheme.occurrence().rank(rank).written()
              + ", by the scheme's table.");
      return Optional.of(Rating.of(rank));
    } catch (BadInputException noLikelihood) {
      return Optional.empty();
    }
  }

  static @Nullable Rating ratingIn(Cell cell, Scale scale) {
    if (cell.isEmpty() || cell.isUncomputed()) {
      return null;
    }
    String text =
        cell.number().isPresent() && cell.date().isEmpty()
            ? Numbers.exact(cell.number().getAsDouble())
            : cell.text();
    Optional<Rank> rank = scale.rankNamed(text);
    if (rank.isPresent()) {
      return Rating.of(rank.get().value());
    }
    return text.matches("\\d{1,6}")
        ? Rating.of(Integer.parseInt(text))
        : new Rating.Unreadable(text);
  }

  private static double number(Entry entry) {
    Cell cell = entry.cell();
    if (cell.number().isPresent() && cell.date().isEmpty()) {
      return cell.number().getAsDouble();
    }
    if (!DECIMAL.matcher(cell.text()).matches()) {
      throw unusable(entry, "a number");
    }
    return Double.parseDouble(cell.text());
  }

  private static LocalDate date(Entry entry) {
    try {
      return LocalDate.parse(entry.cell().text());
    } catch (DateTimeException e) {
      throw unusable(entry, "a date such as 2025-03-31");
    }
  }

  private static boolean flag(Entry entry) {
    String word = entry.cell().text().toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw unusable(entry, "yes or no");
    }
    return YES.contains(word);
  }

  private static <T> T choice(
      Entry entry, List<T> choices, Function<T, String> name, Function<T, String> id) {
    String text = entry.cell().text();
    return choices.stream()
        .filter(
            choice ->
                text.equalsIgnoreCase(name.apply(choice))
                    || text.equalsIgnoreCase(id.apply(choice)))
        .findFirst()
        .orElseThrow(
            () -> unusable(entry, "one of: " + choices.stream().map(name).collect(joining(", "))));
  }

  private List<String> tags(Entry entry, List<Tag> tags) {
    List<String> ids = new ArrayList<>();
    for (String line : entry.cell().text().lines().toList()) {
      for (String name :
          tagNamed(line, tags).isPresent() ? List.of(line) : List.of(line.split("[,;]", -1))) {
        Optional<Tag> tag = tagNamed(name, tags);
        if (!name.isBlank()) {
          ids.add(tag.map(Tag::id).orElse(name.strip()));
          if (tag.isEmpty()) {
            notices.add(
                entry.address(),
                Notices.quoted(name.strip())
                    + " is not in the scheme's list, and is kept as written.");
          }
        }
      }
    }
    return ids;
  }

  private static Optional<Tag> tagNamed(String name, List<Tag> tags) {
    return tags.stream()
        .filter(
            tag ->
                name.strip().equalsIgnoreCase(tag.name())
                    || name.strip().equalsIgnoreCase(tag.id()))
        .findFirst();
  }

  private static BadInputException unusable(Entry entry, String wanted) {
    return new BadInputException(
        entry.column().heading()
            + " is "
            + Notices.quoted(entry.cell().text())
            + ", which is not "
            + wanted
            + ".");
  }
}
