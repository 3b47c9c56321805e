package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/** What a risk calls for, declared in the order in which risks are listed. */
public enum Verdict implements Keyword {
  ACTION_REQUIRED,
  ACTION_RECOMMENDED,
  ACCEPTABLE,
  /** A rating that the scheme needs is missing or unusable. */
  UNRATED
}
