package dev.faultline.internal.formats.sheet.vocabulary;

import dev.faultline.internal.core.Keyword;

/** What a word in a column heading stands for. A heading's concepts together give its meaning. */
public enum Concept implements Keyword {
  ITEM,
  HIGHER,
  LOWER,
  FUNCTION,
  REQUIREMENT,
  MODE,
  /** A failure mode where nothing says otherwise, as in "potential failure". */
  FAILURE,
  HAZARD,
  RISK,
  EFFECT,
  /** An effect over text, a severity over ratings. */
  IMPACT,
  LOCAL,
  END,
  CAUSE,
  CONTROL,
  /** A control or an action, by where it stands. */
  MEASURE,
  ACTION,
  PREVENTION,
  DETECTION,
  SEVERITY,
  OCCURRENCE,
  /** Occurrence, unless it is the likelihood of something else, such as detection. */
  LIKELIHOOD,
  RPN,
  /** An RPN if the ratings multiply to it. */
  SCORE,
  CRITICALITY,
  PRIORITY,
  CLASS,
  SPECIAL,
  FILTER,
  OWNER,
  DUE,
  DATE,
  STATUS,
  TAKEN,
  COMPLETION,
  EVIDENCE,
  DESIGN_CHANGE,
  JUSTIFICATION,
  REMARKS,
  PHASE,
  RATE,
  ALPHA,
  BETA,
  TIME,
  SOURCE,
  SATISFACTION,
  SYSTEM_IMPACT,
  FAMILY,
  DRIVER,
  RISK_CLASS,
  TREATMENT,
  SCHEME,
  DERIVED,
  // The rest only qualify.
  NEW,
  INITIAL,
  CURRENT,
  RECOMMENDED,
  CORRECTIVE,
  NUMBER,
  NAME,
  RATING,
  /** Something about the subject and not the subject itself: its category, cost or rationale. */
  ASIDE,
  METHOD,
  FILLER,
  /** What a letter means where only two ratings are lettered, if that is not its usual sense. */
  PAIRED_SEVERITY,
  PAIRED_OCCURRENCE,
  LETTER_SEVERITY,
  LETTER_OCCURRENCE,
  LETTER_DETECTION,
  LETTER_IMPACT,
  LETTER_RISK;

  /** Whether it names what a column is about. */
  public boolean isSubject() {
    return compareTo(NEW) < 0;
  }

  public boolean isLetter() {
    return compareTo(LETTER_SEVERITY) >= 0;
  }
}
