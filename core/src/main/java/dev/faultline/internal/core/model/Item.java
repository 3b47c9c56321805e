package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.scheme.Treatment;
import java.util.List;

/** A part, a process step or an asset, with the items that it is made of. */
public record Item(NodeId id, Fields fields, List<Function> functions, List<Item> items)
    implements Node {
  /** The part or step number, as shown: {@code 0010}. */
  public static final Field<String> NUMBER = Field.text("number");

  /** The id of one of the scheme's risk classes; where absent, that of the item above. */
  public static final Field<String> RISK_CLASS = Field.text("riskClass");

  /** What the team decided to do with the asset, and why. */
  public static final Field<Treatment> DECISION = Field.choice("decision", Treatment.class);

  public static final Field<String> DECISION_REASON = Field.text("decisionReason");

  static final List<Field<?>> FIELDS = List.of(NUMBER, TEXT, RISK_CLASS, DECISION, DECISION_REASON);

  public Item {
    functions = List.copyOf(functions);
    items = List.copyOf(items);
  }

  /** The wording, or the number where that is all the item has. */
  public String name() {
    return text().isEmpty() ? requireNonNullElse(get(NUMBER), "") : text();
  }

  @Override
  public Kind kind() {
    return Kind.ITEM;
  }

  @Override
  public List<? extends Node> children(Kind kind) {
    return kind == Kind.FUNCTION ? functions : kind == Kind.ITEM ? items : List.of();
  }
}
