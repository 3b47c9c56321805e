package dev.faultline.internal.formats.sheet.vocabulary;

import dev.faultline.internal.core.Keyword;

/** What a label in a title block introduces. */
public enum Label implements Keyword {
  TITLE,
  NUMBER,
  COMPANY,
  SITE,
  CUSTOMER,
  PROGRAMME,
  RESPONSIBLE,
  /** Stands in for the responsible person where the sheet names none. */
  AUTHOR,
  TEAM,
  STARTED,
  REVISED,
  CONFIDENTIALITY,
  GROUND_RULES,
  SCHEME
}
