package dev.faultline.internal.core.compare;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Inheritance;
import dev.faultline.internal.core.model.Rating;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A risk in both revisions whose figures differ, before or after its actions. */
public record Outcome(String subject, AssessedRisk earlier, AssessedRisk later) {
  /** Such as {@code AP H to L} and {@code RPN 240 to 120}; empty where no figure differs. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    describeInheritance(words);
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

  /** Nothing in such a risk's own row was edited, so the difference has to name its source. */
  private void describeInheritance(List<String> words) {
    Rating before = earlier.initial().ratings().severity();
    Rating after = later.initial().ratings().severity();
    Inheritance now = later.inheritance();
    Inheritance source = now == null ? earlier.inheritance() : now;
    if (source != null && !Objects.equals(before, after)) {
      words.add(
          "severity "
              + Phrases.plain(before)
              + " to "
              + Phrases.plain(after)
              + (now == null ? " (no longer from " : " (from ")
              + source.words()
              + ")");
    }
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
