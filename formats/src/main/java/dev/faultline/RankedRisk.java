package dev.faultline;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One cause of one failure mode, with its initial ratings. Text that is blank is empty. */
public final class RankedRisk {
  private final Risk risk;
  private final Evaluation initial;
  private final AssessedRisk assessed;

  RankedRisk(AssessedRisk assessed) {
    this.assessed = assessed;
    risk = assessed.risk();
    initial = assessed.initial();
  }

  public String id() {
    return risk.id().value();
  }

  /** The row that it was read from, such as {@code DFMEA!9}. */
  public Optional<String> location() {
    return Optional.ofNullable(risk.source());
  }

  public String item() {
    return risk.item().name();
  }

  public String function() {
    return risk.function().text();
  }

  public String mode() {
    return risk.mode().text();
  }

  public List<String> effects() {
    return List.copyOf(assessed.effects());
  }

  public String cause() {
    return requireNonNullElse(risk.ofCause(Node.TEXT), "");
  }

  public OptionalInt severity() {
    return optional(initial.severity());
  }

  public OptionalInt occurrence() {
    return optional(initial.occurrence());
  }

  public OptionalInt detection() {
    return optional(initial.detection());
  }

  public OptionalInt rpn() {
    return optional(initial.rpn());
  }

  /** {@code H}, {@code M} or {@code L}, where the scheme has an Action Priority. */
  public Optional<String> actionPriority() {
    return Optional.ofNullable(initial.actionPriority()).map(Keyword::keyword);
  }

  /** {@code action-required}, {@code action-recommended}, {@code acceptable} or {@code unrated}. */
  public String verdict() {
    return initial.verdict().keyword();
  }

  /** Why it has that verdict. */
  public String reason() {
    return initial.reason();
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
