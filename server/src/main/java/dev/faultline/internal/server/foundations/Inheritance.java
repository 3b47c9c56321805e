package dev.faultline.internal.server.foundations;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import java.util.Set;

/** What a derived analysis gets from its foundation. */
final class Inheritance {
  /** The rest of the header says which analysis this is, and so is each one's own. */
  private static final Set<Field<?>> HEADER =
      Set.of(
          Analysis.COMPANY,
          Analysis.CONFIDENTIALITY,
          Analysis.GROUND_RULES,
          Analysis.VERDICTS_WITHHELD,
          Analysis.SCHEME);

  private Inheritance() {}

  static Analysis from(Analysis foundation) {
    Fields fields = foundation.fields();
    for (Field<?> field : fields.present()) {
      if (!HEADER.contains(field) && Analysis.RULES.nameOf(field.key()) == null) {
        fields = fields.with(field, null);
      }
    }
    return (Analysis) foundation.withFields(fields);
  }
}
