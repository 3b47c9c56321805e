package dev.faultline.internal.formats.plan;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.formats.sheet.vocabulary.Lexicon;
import dev.faultline.internal.formats.sheet.vocabulary.Vocabulary;

/** What a word on a control plan's form stands for. A heading's words together give its meaning. */
enum PlanWord implements Keyword {
  STEP,
  /** The step, or the side of a characteristic, by what stands beside it. */
  PROCESS,
  PRODUCT,
  PART,
  NUMBER,
  NAME,
  EQUIPMENT,
  CHARACTERISTIC,
  /** A characteristic of the process. */
  PARAMETER,
  CLASS,
  SPECIFICATION,
  MEASUREMENT,
  SAMPLE,
  SIZE,
  FREQUENCY,
  CONTROL,
  METHOD,
  REACTION,
  ACTION,
  OWNER,
  /** Something about the subject and not the subject itself: its record, its study, its date. */
  ASIDE,
  REVISION,
  FILLER,
  FORM_NAME,
  PHASE,
  PROTOTYPE,
  PRE_LAUNCH,
  PRODUCTION;

  static final Lexicon<PlanWord> LEXICON = Vocabulary.of(PlanWord.class, "control-plan");
}
