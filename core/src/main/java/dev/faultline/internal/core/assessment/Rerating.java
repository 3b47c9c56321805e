package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scheme;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a risk's actions alter its ratings. */
final class Rerating {
  /** Completed actions by date, then those still to come; otherwise as they are listed. */
  private static final Comparator<Action> IN_ORDER_OF_EFFECT =
      Comparator.comparing((Action action) -> action.status().isPending())
          .thenComparing(Rerating::completion);

  private final Scheme scheme;
  private final Ratings initial;
  private final List<Action> actions;

  Rerating(Scheme scheme, Ratings initial, List<Action> actions) {
    this.scheme = scheme;
    this.initial = initial;
    this.actions = new ArrayList<>(actions);
    this.actions.removeIf(action -> !counts(action));
    this.actions.sort(IN_ORDER_OF_EFFECT);
  }

  /** Null where no action alters the ratings. */
  static @Nullable Rerating ifAny(Scheme scheme, Ratings initial, List<Action> actions) {
    for (Action action : actions) {
      if (counts(action)) {
        return new Rerating(scheme, initial, actions);
      }
    }
    return null;
  }

  private static boolean counts(Action action) {
    return action.rerates() && action.status() != ActionStatus.NOT_IMPLEMENTED;
  }

  private static LocalDate completion(Action action) {
    return action.status().isPending()
        ? LocalDate.MAX
        : requireNonNullElse(action.get(Action.COMPLETED), LocalDate.MAX);
  }

  /** After the completed actions. */
  Ratings current() {
    return after(action -> !action.status().isPending(), true);
  }

  /** After all actions that are completed or planned. */
  Ratings forecast() {
    return after(action -> true, true);
  }

  /** As the team wrote it, a severity lowered without a design change included. */
  Ratings asWritten() {
    return after(action -> true, false);
  }

  private Ratings after(Predicate<Action> counts, boolean holdSeverity) {
    Ratings ratings = initial;
    for (Action action : actions) {
      if (counts.test(action)) {
        ratings = after(action, ratings, holdSeverity);
      }
    }
    return ratings;
  }

  private Ratings after(Action action, Ratings before, boolean holdSeverity) {
    Rating severity = latest(action, Factor.SEVERITY, before);
    if (holdSeverity && !action.changesDesign() && isMilder(severity, before.severity())) {
      severity = before.severity();
    }
    // A severity that came from the second scale, and has not risen, is still no system impact.
    boolean fromImpact =
        before.beyondAppetite()
            || before.severity() == null
            || isMilder(before.severity(), severity);
    return new Ratings(
        severity,
        latest(action, Factor.OCCURRENCE, before),
        latest(action, Factor.DETECTION, before),
        severity == null
            ? before.beyondAppetite()
            : fromImpact && Ratings.isBeyondAppetite(scheme, severity));
  }

  private static @Nullable Rating latest(Action action, Factor factor, Ratings before) {
    Rating rerated = action.get(Action.rerating(factor));
    return rerated == null ? before.get(factor) : rerated;
  }

  private boolean isMilder(@Nullable Rating severity, @Nullable Rating than) {
    Integer rank = Ratings.rankOn(scheme.severity(), severity);
    Integer other = Ratings.rankOn(scheme.severity(), than);
    return rank != null && other != null && scheme.severity().isWorse(other, rank);
  }
}
