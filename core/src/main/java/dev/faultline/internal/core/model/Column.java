package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import java.util.List;

/** One of the team's own columns. Its text names the extra field that holds its values. */
public record Column(NodeId id, Fields fields) implements Node {
  /** The kind of node that has a value in this column; a cause where absent. */
  public static final Field<Kind> BELONGS_TO = Field.choice("belongsTo", Kind.class);

  static final List<Field<?>> FIELDS = List.of(TEXT, BELONGS_TO);

  public Column {
    if (requireNonNullElse(fields.get(TEXT), "").isBlank()) {
      throw new BadInputException("A column needs a name.");
    }
    Kind owner = fields.get(BELONGS_TO);
    if (owner != null && !owner.isOnWorksheet()) {
      throw new BadInputException("A column cannot belong to " + owner.withArticle() + ".");
    }
  }

  public Kind belongsTo() {
    return requireNonNullElse(get(BELONGS_TO), Kind.CAUSE);
  }

  public Field<String> field() {
    return EXTRA.field(text());
  }

  @Override
  public Kind kind() {
    return Kind.COLUMN;
  }
}
