package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One labelled value of the block at the top of a form.
 *
 * @param value a String or LocalDate; null where it is not filled in
 */
public record HeaderEntry(String label, Field<?> field, @Nullable Object value) {
  /** The fixed entries but the title, filled in or not, and then the team's own. */
  public static List<HeaderEntry> allOf(Analysis analysis) {
    List<HeaderEntry> entries = new ArrayList<>();
    BiConsumer<String, Field<?>> add =
        (label, field) -> entries.add(new HeaderEntry(label, field, analysis.get(field)));
    add.accept("FMEA number", Analysis.NUMBER);
    add.accept("Company", Analysis.COMPANY);
    add.accept("Site", Analysis.SITE);
    add.accept("Customer", Analysis.CUSTOMER);
    add.accept("Programme", Analysis.PROGRAMME);
    add.accept("Responsible", Analysis.RESPONSIBLE);
    add.accept("Team", Analysis.TEAM);
    add.accept("Start date", Analysis.STARTED);
    add.accept("Revision date", Analysis.REVISED);
    add.accept("Confidentiality", Analysis.CONFIDENTIALITY);
    for (String name : analysis.fields().get(Node.EXTRA).keySet()) {
      add.accept(name, Node.EXTRA.field(name));
    }
    return entries;
  }

  public String text() {
    return value == null ? "" : value.toString();
  }
}
