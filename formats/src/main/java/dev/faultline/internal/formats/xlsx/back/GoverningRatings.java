package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes the ratings of several effects or controls give the one that a cell shows, by altering as
 * few of them as it takes. A rating that the failure net gives is never written down as an effect's
 * own.
 *
 * @param assessor knows only the effects' own ratings
 * @param withNet knows also what flowed down to them when they were exported
 */
record GoverningRatings(Scheme scheme, Assessor assessor, Assessor withNet, CellReading reading) {

  /** Follows up edits to the cells of some effects or controls. */
  void settle(ListedNodes listed, List<Entry> entries) {
    for (Node node : listed.all()) {
      Rating typed = listed.bracketed().get(node.id());
      if (typed != null && node instanceof Effect effect) {
        Severity shown = withNet.severityOf(effect);
        if (shown.inheritance() == null || !typed.equals(shown.rating())) {
          rate(listed, node, typed, true);
        }
      } else if (typed != null) {
        listed.set(node, Control.DETECTION, typed);
      }
    }
    boolean typedInBrackets = !listed.bracketed().isEmpty();
    for (Entry entry : entries) {
      boolean stands = !entry.cell().isEmpty() && entry.isUntouched() && !typedInBrackets;
      if (entry.column().content() == Content.RATING && (entry.isEdited() || stands)) {
        List<Node> before = listed.all();
        Rating target =
            entry.isEdited()
                ? reading.rating(entry)
                : CellReading.ratingIn(entry.cell(), requireNonNull(entry.column().scale(scheme)));
        switch (entry.meaning()) {
          case DETECTION -> settleDetection(listed, target);
          case SATISFACTION -> settleSatisfaction(listed, target);
          default -> settleSeverity(listed, target, entry.meaning() == Meaning.SEVERITY);
        }
        noticeSpread(entry, before, listed.all());
      }
    }
  }

  /** A rating that lands on the only node that could have it needs no word. */
  private void noticeSpread(Entry entry, List<Node> before, List<Node> after) {
    List<Node> altered = after.stream().filter(node -> !before.contains(node)).toList();
    Field<?> field = requireNonNull(entry.column().field());
    long rated = Math.max(countRated(before, field), countRated(after, field));
    boolean detailed = before.stream().anyMatch(node -> !after.contains(node) && isDetailed(node));
    if (!altered.isEmpty()
        && (rated > 1 || (detailed && entry.meaning() != Meaning.SATISFACTION))) {
      reading
          .notices()
          .add(
              entry.address(),
              "This cell stands for several ratings. To give what it shows, those of "
                  + altered.stream()
                      .map(node -> Notices.quoted(node.text()))
                      .collect(joining(" and "))
                  + " were set.");
    }
  }

  private static long countRated(List<Node> nodes, Field<?> field) {
    return nodes.stream().filter(node -> node.get(field) != null || isDetailed(node)).count();
  }

  private static boolean isDetailed(Node node) {
    return !node.fields().get(Effect.CRITERIA).isEmpty() || node.get(Effect.LOSSES) != null;
  }

  /**
   * No effect may be worse than the target, none that needs a rating may lack it, and one must
   * reach it.
   *
   * @param overall whether the cell is the severity, and not the system impact alone
   */
  private void settleSeverity(ListedNodes listed, @Nullable Rating target, boolean overall) {
    Severity flowing =
        withNet.severityOf(
            (FailureMode) Kind.MODE.node(listed.parent(), Fields.NONE, listed.all()));
    if (target != null && target.equals(overall ? flowing.rating() : flowing.impact())) {
      return;
    }
    List<Effect> effects = listed.all().stream().map(Effect.class::cast).toList();
    Optional<Effect> worst =
        effects.stream()
            .max(
                Comparator.comparingInt(
                        (Effect each) ->
                            badness(scheme.severity(), severityOf(List.of(each), overall)))
                    .thenComparing(each -> Severity.needsRating(each, effects)));
    for (Effect effect : effects) {
      Rating own = severityOf(List.of(effect), overall);
      if (own == null
          ? Severity.needsRating(effect, effects) && effect.get(Effect.LINKED_MODES) == null
          : exceeds(scheme.severity(), own, target)) {
        rate(listed, effect, target, overall);
      }
    }
    if (target != null && !target.equals(severityOf(listed.all(), overall))) {
      listed.set(
          worst.isPresent() ? worst.get() : listed.add(Meaning.EFFECT, ""),
          Effect.SEVERITY,
          target);
    }
  }

  /** Gives one effect a severity, lowering whatever of its own would override that. */
  private void rate(ListedNodes listed, Node effect, @Nullable Rating target, boolean overall) {
    Scale scale = scheme.severity();
    Node rated = listed.set(effect, Effect.SEVERITY, target);
    for (Map.Entry<String, Rating> criterion : effect.fields().get(Effect.CRITERIA).entrySet()) {
      if (exceeds(scale, criterion.getValue(), target)) {
        rated = listed.set(effect, Effect.CRITERIA.field(criterion.getKey()), target);
      }
    }
    if (exceeds(scale, severityOf(List.of(rated), false), target)) {
      rated = listed.set(effect, Effect.LOSSES, null);
    }
    if (overall && exceeds(scale, severityOf(List.of(rated), true), target)) {
      listed.set(effect, Effect.SATISFACTION, target);
    }
  }

  private @Nullable Rating severityOf(List<? extends Node> effects, boolean overall) {
    Severity severity =
        assessor.severityOf((FailureMode) Kind.MODE.node(NodeId.ROOT, Fields.NONE, effects));
    return overall ? severity.rating() : severity.impact();
  }

  private void settleSatisfaction(ListedNodes listed, @Nullable Rating target) {
    settleFirst(
        listed,
        listed.all(),
        Effect.SATISFACTION,
        target,
        rating -> badness(scheme.severity(), rating));
  }

  private void settleDetection(ListedNodes listed, @Nullable Rating target) {
    Scale scale = requireNonNull(scheme.detection());
    List<Node> detecting =
        listed.all().stream()
            .filter(control -> ((Control) control).serves(Purpose.DETECTION))
            .toList();
    settleFirst(
        listed,
        detecting,
        Control.DETECTION,
        target,
        rating ->
            Ratings.rankOn(scale, rating) == null
                ? badness(scale, rating)
                : -badness(scale, rating));
  }

  /** The target goes to the node whose rating governs, and to any that would then take over. */
  private static void settleFirst(
      ListedNodes listed,
      List<Node> nodes,
      Field<Rating> field,
      @Nullable Rating target,
      ToIntFunction<@Nullable Rating> weight) {
    Optional<Node> governing =
        nodes.stream().max(Comparator.comparingInt(node -> weight.applyAsInt(node.get(field))));
    for (Node node : nodes) {
      if (weight.applyAsInt(node.get(field)) > weight.applyAsInt(target)) {
        listed.set(node, field, target);
      }
    }
    if (target != null) {
      listed.set(
          governing.orElseGet(
              () ->
                  listed.add(
                      field.equals(Control.DETECTION) ? Meaning.DETECTION : Meaning.EFFECT, "")),
          field,
          target);
    }
  }

  private static boolean exceeds(Scale scale, @Nullable Rating rating, @Nullable Rating target) {
    return badness(scale, rating) > badness(scale, target);
  }

  /** As in the assessment, a rating that cannot be used outweighs any other. */
  private static int badness(Scale scale, @Nullable Rating rating) {
    Integer rank = Ratings.rankOn(scale, rating);
    return rating == null
        ? Integer.MIN_VALUE
        : rank == null ? Integer.MAX_VALUE : scale.badness(rank);
  }
}
