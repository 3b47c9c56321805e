package dev.faultline.internal.core.audit;

import dev.faultline.internal.core.model.RuleLevel;

/**
 * An audit rule, as it is shown to people.
 *
 * @param level the level of its findings unless the team sets another
 * @param summary when it fires
 * @param why why that matters
 * @param remedy what to do
 */
public record Rule(String id, RuleLevel level, String summary, String why, String remedy) {
  static Rule error(String id, String summary, String why, String remedy) {
    return new Rule(id, RuleLevel.ERROR, summary, why, remedy);
  }

  static Rule warning(String id, String summary, String why, String remedy) {
    return new Rule(id, RuleLevel.WARNING, summary, why, remedy);
  }
}
