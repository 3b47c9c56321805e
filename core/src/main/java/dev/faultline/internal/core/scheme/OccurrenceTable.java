package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns one form of likelihood into ranks. Steps ascend, and a value takes the first step whose
 * limit admits it, so a value between two anchors takes the worse rank.
 */
public record OccurrenceTable(Likelihood.Form form, List<Step> steps) {
  /** Values that differ by less than this share are one value: 1 in 500 is 2 per 1,000. */
  private static final double TOLERANCE = 1e-9;

  /**
   * A stretch of values and the ranks that it earns.
   *
   * @param limit where the step ends; null for the last one
   * @param limitIncluded whether the limit itself belongs to this step or to the next
   * @param start where a first step of several ranks begins; later ones begin at the limit before
   */
  public record Step(
      Range ranks,
      @Nullable Likelihood start,
      @Nullable Likelihood limit,
      boolean limitIncluded,
      @Nullable String label) {
    boolean admits(double value) {
      return limit == null
          || (limitIncluded
              ? value <= limit.value() * (1 + TOLERANCE)
              : value < limit.value() * (1 - TOLERANCE));
    }
  }

  /** The step that a value fell in, and the rank within it. */
  record Placement(Step step, int rank) {}

  public OccurrenceTable {
    steps = List.copyOf(steps);
    if (form == Likelihood.Form.RATE) {
      throw new BadInputException(
          "a rate is ranked by its probability; it has no table of its own.");
    }
    if (steps.isEmpty() || steps.get(steps.size() - 1).limit() != null) {
      throw new BadInputException("there is a gap at the top: the last step must have no limit.");
    }
    for (int i = 0; i < steps.size(); i++) {
      checkStep(form, steps, i);
    }
    Range.checkApart(steps.stream().map(Step::ranks).toList(), "ranks");
  }

  private static void checkStep(Likelihood.Form form, List<Step> steps, int index) {
    Step step = steps.get(index);
    Likelihood start = startOf(steps, index);
    Likelihood limit = step.limit();
    String name = "step " + (index + 1);
    if (limit == null && index < steps.size() - 1) {
      throw new BadInputException(name + " has no limit; only the last step may go without.");
    }
    if (step.start() != null && index > 0) {
      throw new BadInputException(name + " has a start; only the first step may have one.");
    }
    for (Likelihood anchor : Arrays.asList(start, limit)) {
      if (anchor != null && anchor.isPerTime() != (form == Likelihood.Form.FREQUENCY)) {
        throw new BadInputException(
            name + ": \"" + anchor.text() + "\" is not a " + form.words() + ".");
      }
    }
    if (start != null && limit != null && limit.value() <= start.value()) {
      throw new BadInputException(name + " overlaps the one before: limits must ascend.");
    }
    if (step.ranks().size() > 1 && (start == null || start.value() == 0 || limit == null)) {
      throw new BadInputException(
          name + " spans several ranks, so it needs a start above 0 and a limit.");
    }
  }

  private static @Nullable Likelihood startOf(List<Step> steps, int index) {
    return index == 0 ? steps.get(0).start() : steps.get(index - 1).limit();
  }

  void checkFits(Scale scale) {
    String name = "the " + form.words() + " table";
    for (int i = 0; i < steps.size(); i++) {
      Range ranks = steps.get(i).ranks();
      scale.range().checkHolds(ranks, name);
      if (i > 0 && !scale.isWorse(ranks.from(), steps.get(i - 1).ranks().from())) {
        throw new BadInputException(
            name + ": step " + (i + 1) + " is likelier but not ranked worse.");
      }
    }
  }

  /** Within a step of several ranks, each rank takes an equal stretch of a log scale. */
  Placement place(double value, Scale scale) {
    int index = 0;
    while (!steps.get(index).admits(value)) {
      index++;
    }
    Step step = steps.get(index);
    Likelihood start = startOf(steps, index);
    Likelihood limit = step.limit();
    Range ranks = step.ranks();
    int rise = 0;
    if (start != null && limit != null && ranks.size() > 1 && value > start.value()) {
      double share = Math.log(value / start.value()) / Math.log(limit.value() / start.value());
      rise = Math.min(ranks.size() - 1, (int) (share * ranks.size() + TOLERANCE));
    }
    return new Placement(step, scale.lowestIsWorst() ? ranks.to() - rise : ranks.from() + rise);
  }
}
