package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.Keyword;

/** High, medium or low need for action. */
public enum ActionPriority implements Keyword {
  H(Verdict.ACTION_REQUIRED),
  M(Verdict.ACTION_RECOMMENDED),
  L(Verdict.ACCEPTABLE);

  private final Verdict verdict;

  ActionPriority(Verdict verdict) {
    this.verdict = verdict;
  }

  public Verdict verdict() {
    return verdict;
  }

  @Override
  public String keyword() {
    return name();
  }
}
