package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Optional;
import java.util.Set;

/** Where on the sheet the parts of an analysis came from. */
public interface Provenance {
  /**
   * The cell, such as {@code DFMEA!F12}, that a field was read from, or would have been had it been
   * filled in. Empty where the sheet has no column for it, or the node is not from the sheet.
   */
  Optional<String> cellOf(Node node, Field<?> field);

  /** The cell in the node's row under the column with this meaning: for a node that is missing. */
  Optional<String> cellOf(Node node, Meaning meaning);

  /** The row, such as {@code DFMEA!12}, in which a node starts. */
  Optional<String> rowOf(Node node);

  /** The meanings that have a column, on the sheet itself or on one that was joined to it. */
  Set<Meaning> meanings();
}
