package dev.faultline.internal.core.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Likelihood.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rank that a stated likelihood earns under a scheme.
 *
 * @param level the id of the occurrence level, where the scheme has levels
 */
public record OccurrenceRank(int rank, @Nullable String level, String label, String reason) {
  /**
   * Looks the likelihood up in the scheme's tables.
   *
   * @param hours the operating time: a rate needs it, and with it a frequency is taken as a rate
   */
  public static OccurrenceRank of(Scheme scheme, Likelihood stated, @Nullable Double hours) {
    if (stated.form() == Form.RATE && hours == null) {
      throw new BadInputException(
          "\"" + stated.text() + "\" is a rate, so it needs the operating time in hours.");
    }
    Likelihood likelihood = stated.isPerTime() && hours != null ? stated.over(hours) : stated;
    Scale scale = scheme.occurrence();
    OccurrenceTable table = tableFor(scheme, likelihood);
    OccurrenceTable.Placement placed = table.place(likelihood.value(), scale);
    Rank rank = scale.rank(placed.rank());
    String level = scale.classes().isEmpty() ? rank.symbol() : scale.classOf(rank.value()).id();
    String label = requireNonNullElse(placed.step().label(), rank.label());
    String reason = likelihood.text() + " " + where(table, placed.step()) + ".";
    return new OccurrenceRank(rank.value(), level, label, reason);
  }

  /**
   * A ratio and a probability are both shares, so either table serves where the other is absent.
   */
  private static OccurrenceTable tableFor(Scheme scheme, Likelihood likelihood) {
    Optional<OccurrenceTable> table = scheme.occurrenceTable(likelihood.form());
    if (!likelihood.isPerTime()) {
      table =
          table
              .or(() -> scheme.occurrenceTable(Form.RATIO))
              .or(() -> scheme.occurrenceTable(Form.PROBABILITY));
    }
    return table.orElseThrow(() -> noTable(scheme, likelihood));
  }

  private static BadInputException noTable(Scheme scheme, Likelihood likelihood) {
    String remedy;
    if (scheme.occurrenceTables().isEmpty()) {
      remedy = "Pick a rank from its descriptions.";
    } else if (likelihood.isPerTime()) {
      remedy =
          "Give a ratio such as \"1 in 400\", add the operating time in hours, or use another scheme.";
    } else {
      remedy = "Give a frequency such as \"monthly\", or use another scheme.";
    }
    return new BadInputException(
        "The scheme "
            + scheme.id()
            + " does not rank occurrence by "
            + likelihood.form().words()
            + ". "
            + remedy);
  }

  private static String where(OccurrenceTable table, OccurrenceTable.Step step) {
    List<String> bounds = new ArrayList<>();
    int index = table.steps().indexOf(step);
    if (index > 0) {
      OccurrenceTable.Step before = table.steps().get(index - 1);
      bounds.add(
          (before.limitIncluded() ? "more than " : "at least ")
              + requireNonNull(before.limit()).text());
    }
    Likelihood limit = step.limit();
    if (limit != null) {
      bounds.add((step.limitIncluded() ? "at most " : "less than ") + limit.text());
    }
    String ranks =
        step.ranks().size() > 1
            ? "; within ranks " + step.ranks() + " it is placed on a log scale"
            : "";
    return (bounds.isEmpty() ? "is in the table's only step" : "is " + String.join(" and ", bounds))
        + ranks;
  }
}
