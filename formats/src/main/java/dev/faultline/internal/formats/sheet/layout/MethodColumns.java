package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Treatment;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Tags;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.Arrays;
import java.util.List;

/** Finds the columns of criticality analysis and of the ethical risk register. */
final class MethodColumns {
  private final Columns columns;

  MethodColumns(Columns columns) {
    this.columns = columns;
  }

  void assign() {
    for (Candidate column : columns.where(column -> column.words.has(Concept.SCHEME))) {
      boolean judged = columns.any(other -> other.values.mostly(MethodColumns::isVerdict));
      if (judged || column.values.mostly(id -> Schemes.builtIn(id).isPresent())) {
        columns.offer(column, Meaning.SCHEME);
      }
    }
    keepOwnColumns();
    assignCriticality();
    assignTags();
    List<Candidate> derived = columns.where(column -> column.words.has(Concept.DERIVED));
    if (columns.has(Meaning.SCHEME)
        || derived.stream().anyMatch(column -> column.values.mostly(MethodColumns::isVerdict))) {
      derived.forEach(column -> columns.offer(column, Meaning.DERIVED));
    }
  }

  /** In Faultline's own csv, what follows the verdict has Faultline's heading or is the team's. */
  private void keepOwnColumns() {
    List<Candidate> verdicts = columns.where(column -> column.head.text().equals("Verdict"));
    if (columns.has(Meaning.SCHEME) && !verdicts.isEmpty()) {
      for (Candidate column : columns.where(each -> each.index() > verdicts.get(0).index())) {
        String heading = column.head.text();
        boolean ours =
            Arrays.stream(Meaning.values()).anyMatch(each -> each.label().equals(heading));
        if (!ours && !List.of("Justification", "Inherited from").contains(heading)) {
          columns.fix(column, Meaning.EXTRA);
        }
      }
    }
  }

  private static boolean isVerdict(String text) {
    String key = Words.key(text);
    return Arrays.stream(Verdict.values()).anyMatch(each -> Words.key(each.words()).equals(key));
  }

  private void assignCriticality() {
    for (Candidate column :
        columns.where(column -> !column.words.hasAny(Concept.DERIVED, Concept.CRITICALITY))) {
      Heading words = column.words;
      boolean figures = column.values.isEmpty() || column.values.mostly(Numerals::hasDigit);
      if (words.has(Concept.SOURCE)) {
        columns.offer(column, Meaning.RATE_SOURCE);
      } else if (figures
          && words.has(Concept.BETA) != words.has(Concept.ALPHA)
          && (column.values.isEmpty() || column.values.holdsNumbers())) {
        columns.offer(column, words.has(Concept.BETA) ? Meaning.BETA : Meaning.ALPHA);
      } else if (figures
          && words.has(Concept.RATE)
          && words.factor() == null
          && !words.has(Concept.BETA)) {
        columns.offer(column, Meaning.FAILURE_RATE);
      }
    }
    boolean criticality =
        columns.has(Meaning.FAILURE_RATE) || columns.any(column -> column.words.has(Concept.LOCAL));
    for (Candidate column : columns.all()) {
      Heading words = column.words;
      if (words.has(Concept.PHASE) && (criticality || !words.has(Concept.ITEM))) {
        columns.offer(column, Meaning.MISSION_PHASE);
      } else if (words.has(Concept.TIME)
          && !words.hasSubjectBeside(Concept.TIME)
          && words.unknownWords() == 0
          && columns.has(Meaning.FAILURE_RATE)) {
        columns.offer(column, Meaning.OPERATING_TIME);
      }
    }
  }

  /** "Family" and "Driver" are everyday words, so the values must be the scheme's own. */
  private void assignTags() {
    for (Candidate column : columns.all()) {
      Heading words = column.words;
      if (words.has(Concept.FAMILY) && holdsTags(column, Tags.taggingScheme().families())) {
        columns.offer(column, Meaning.FAMILIES);
      } else if (words.has(Concept.DRIVER) && holdsTags(column, Tags.taggingScheme().drivers())) {
        columns.offer(column, Meaning.DRIVERS);
      } else if (words.has(Concept.SATISFACTION)
          && !column.values.holdsText()
          && columns.any(
              other ->
                  !other.equals(column)
                      && other.words.hasAny(
                          Concept.SEVERITY, Concept.SYSTEM_IMPACT, Concept.IMPACT))) {
        columns.offer(column, Meaning.SATISFACTION);
      }
    }
    boolean tagged =
        columns.has(Meaning.FAMILIES)
            || columns.has(Meaning.DRIVERS)
            || columns.has(Meaning.SATISFACTION);
    if (tagged
        || columns.has(Meaning.SCHEME)
        || columns.any(column -> Heading.ofExact(column.head.text()).has(Concept.SYSTEM_IMPACT))) {
      assignRegister();
    }
  }

  private static boolean holdsTags(Candidate column, List<Tag> tags) {
    return column.values.mostly(text -> !Tags.in(text, tags).isEmpty());
  }

  private void assignRegister() {
    for (Candidate column : columns.where(Candidate::isFree)) {
      Heading words = column.words;
      if (words.has(Concept.RISK_CLASS)
          && column.values.mostly(text -> Tags.riskClass(text, Tags.taggingScheme()).isPresent())) {
        columns.offer(column, Meaning.RISK_CLASS);
      } else if (words.has(Concept.TREATMENT) && column.values.mostly(MethodColumns::isTreatment)) {
        columns.offer(column, Meaning.DECISION);
      } else if (!column.values.holdsText() && isCriterion(column)) {
        columns.offer(column, Meaning.CRITERION);
      } else if (words.has(Concept.SYSTEM_IMPACT)
          && !words.has(Concept.NEW)
          && column.values.holdsRatings()) {
        // A plain "Severity" beside it is the result of both scales.
        columns.fix(column, Meaning.SEVERITY);
      }
    }
  }

  private static boolean isTreatment(String text) {
    return Arrays.stream(Treatment.values())
        .anyMatch(each -> each.keyword().equalsIgnoreCase(text));
  }

  private static boolean isCriterion(Candidate column) {
    return (column.values.holdsRatings() || !column.head.leaf().equals(column.head.text()))
        && !column.words.hasAny(Concept.NEW, Concept.NUMBER)
        && Tags.criterion(column.head.text(), Tags.taggingScheme()).isPresent();
  }
}
