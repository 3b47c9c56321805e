package dev.faultline.internal.core.model;

import java.util.List;

/** A ground rule that maps the loss of a system input or output to a severity class. */
public record LossStatement(NodeId id, Fields fields) implements Node {
  /** The id of a class on the scheme's severity scale. */
  public static final Field<String> SEVERITY_CLASS = Field.text("severityClass");

  static final List<Field<?>> FIELDS = List.of(TEXT, SEVERITY_CLASS);

  @Override
  public Kind kind() {
    return Kind.LOSS_STATEMENT;
  }
}
