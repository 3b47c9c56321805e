package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.scheme.Factor;

/** Something that a sheet may have no column for. Its absence is then reported once. */
public enum Topic {
  EFFECT("effects"),
  CAUSE("causes"),
  SEVERITY("severity"),
  OCCURRENCE("occurrence"),
  DETECTION("detection ratings"),
  PREVENTION_CONTROL("prevention controls"),
  DETECTION_CONTROL("detection controls"),
  ACTION("actions"),
  OWNER("action owners"),
  DUE_DATE("due dates"),
  EVIDENCE("evidence"),
  COMPLETION_DATE("completion dates"),
  RERATING("re-ratings");

  private final String words;

  Topic(String words) {
    this.words = words;
  }

  static Topic of(Factor factor) {
    return valueOf(factor.name());
  }

  String words() {
    return words;
  }
}
