package dev.faultline.internal.core.model;

import java.util.List;

/** What an item is there to do. */
public record Function(NodeId id, Fields fields, List<FailureMode> modes) implements Node {
  public static final Field<String> REQUIREMENT = Field.text("requirement");

  /** The function of the next higher level that this one serves. */
  public static final Field<String> HIGHER_FUNCTION = Field.text("higherFunction");

  static final List<Field<?>> FIELDS = List.of(TEXT, REQUIREMENT, HIGHER_FUNCTION);

  public Function {
    modes = List.copyOf(modes);
  }

  @Override
  public Kind kind() {
    return Kind.FUNCTION;
  }

  @Override
  public List<? extends Node> children(Kind kind) {
    return kind == Kind.MODE ? modes : List.of();
  }
}
