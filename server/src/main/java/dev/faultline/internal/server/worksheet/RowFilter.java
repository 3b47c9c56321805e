package dev.faultline.internal.server.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.Verdict;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which rows to show, and in which order. All that is given must hold.
 *
 * @param find text that some cell of the row holds, in any case
 * @param stage the ratings that the other conditions and the order go by; the initial ones if null
 * @param family the id of a family that the mode is tagged with
 */
record RowFilter(
    @Nullable String find,
    @Nullable Boolean worstFirst,
    @Nullable FilterStage stage,
    @Nullable Verdict verdict,
    @Nullable List<Integer> severity,
    @Nullable List<Integer> occurrence,
    @Nullable Boolean disagree,
    @Nullable ActionStatus status,
    @Nullable Boolean overdue,
    @Nullable String family) {
  enum FilterStage implements Keyword {
    INITIAL,
    CURRENT,
    FORECAST
  }

  private record Candidate(Branch row, @Nullable AssessedRisk assessed) {}

  /** Text fields that no column shows. */
  private static final Set<Field<?>> UNSEEN =
      Set.of(Cause.SOURCE, Cause.STATED_RPN, Cause.STATED_PRIORITY, Control.DETECTION_TABLE);

  List<Branch> apply(Outline outline, Assessor assessor, LocalDate today) {
    String sought = requireNonNullElse(find, "").strip().toLowerCase(Locale.ROOT);
    List<Candidate> chosen = new ArrayList<>();
    outline.eachRow(
        row -> {
          if (sought.isEmpty() || shows(row, sought)) {
            Risk risk = row.risk();
            AssessedRisk assessed = risk == null ? null : assessor.assess(risk);
            if (assessed == null ? !asksOfRisks() : admits(assessed, today)) {
              chosen.add(new Candidate(row, assessed));
            }
          }
        });
    if (isSet(worstFirst)) {
      chosen.sort(
          Comparator.comparing(
              Candidate::assessed, Comparator.nullsLast(order(assessor.analysis()))));
    }
    return chosen.stream().map(Candidate::row).toList();
  }

  private Comparator<AssessedRisk> order(Analysis analysis) {
    return Comparator.comparing(this::evaluationOf, Assessment.worstFirst(analysis.scheme()))
        .thenComparingDouble(risk -> -requireNonNullElse(risk.criticality(), -1.0));
  }

  private boolean asksOfRisks() {
    return isSet(disagree)
        || isSet(overdue)
        || Stream.of(verdict, severity, occurrence, status, family).anyMatch(Objects::nonNull);
  }

  private boolean admits(AssessedRisk assessed, LocalDate today) {
    Evaluation evaluation = evaluationOf(assessed);
    List<Action> actions = assessed.risk().actions();
    return (verdict == null || evaluation.verdict() == verdict)
        && isAmong(evaluation.severity(), severity)
        && isAmong(evaluation.occurrence(), occurrence)
        && (!isSet(disagree) || evaluation.rpnAndPriorityDisagree())
        && (status == null || actions.stream().anyMatch(action -> action.status() == status))
        && (!isSet(overdue) || actions.stream().anyMatch(action -> action.isOverdueOn(today)))
        && (family == null || assessed.risk().mode().list(FailureMode.FAMILIES).contains(family));
  }

  private Evaluation evaluationOf(AssessedRisk assessed) {
    return switch (requireNonNullElse(stage, FilterStage.INITIAL)) {
      case INITIAL -> assessed.initial();
      case CURRENT -> assessed.current();
      case FORECAST -> assessed.forecast();
    };
  }

  private static boolean isAmong(@Nullable Integer rank, @Nullable List<Integer> ranks) {
    return ranks == null || (rank != null && ranks.contains(rank));
  }

  private static boolean isSet(@Nullable Boolean flag) {
    return flag != null && flag;
  }

  private static boolean shows(Branch row, String sought) {
    for (Branch branch : row.path()) {
      if (says(branch.node, sought)) {
        return true;
      }
      for (Kind kind : List.of(Kind.EFFECT, Kind.CONTROL, Kind.ACTION)) {
        if (branch.node.children(kind).stream().anyMatch(child -> says(child, sought))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean says(Node node, String sought) {
    for (Field<?> field : node.fields().present()) {
      if (node.get(field) instanceof String text
          && !UNSEEN.contains(field)
          && Node.WAIVED.nameOf(field.key()) == null
          && text.toLowerCase(Locale.ROOT).contains(sought)) {
        return true;
      }
    }
    return false;
  }
}
