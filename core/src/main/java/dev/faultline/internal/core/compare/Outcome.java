package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A risk in both revisions whose figures differ, before or after its actions. */
public record Outcome(String subject, AssessedRisk earlier, AssessedRisk later) {
  /** Such as {@code AP H to L} and {@code RPN 240 to 120}; empty where no figure differs. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    describe("", earlier.initial(), later.initial(), words);
    if (!earlier.current().equals(earlier.initial()) || !later.current().equals(later.initial())) {
      describe("current ", earlier.current(), later.current(), words);
    }
    if (!earlier.forecast().equals(earlier.current())
        || !later.forecast().equals(later.current())) {
      describe("forecast ", earlier.forecast(), later.forecast(), words);
    }
    differ("Cm", earlier.criticality(), later.criticality(), words);
    return words;
  }

  private static void describe(
      String stage, Evaluation before, Evaluation after, List<String> words) {
    differ(stage + "AP", before.actionPriority(), after.actionPriority(), words);
    differ(stage + "RPN", before.rpn(), after.rpn(), words);
    differ(stage + "verdict", before.verdict(), after.verdict(), words);
  }

  private static void differ(
      String figure, @Nullable Object before, @Nullable Object after, List<String> words) {
    if (!Objects.equals(before, after)) {
      words.add(figure + " " + Phrases.plain(before) + " to " + Phrases.plain(after));
    }
  }
}
