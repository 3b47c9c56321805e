package dev.faultline.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.scheme.Treatment;
import java.util.List;

/** A part, a process step or an asset, with the items that it is made of. */
public record Item(
    NodeId id,
    Fields fields,
    List<Function> functions,
    List<Characteristic> characteristics,
    List<PlanRow> planRows,
    List<Item> items)
    implements Node {
  /** What an item is in a process: a step, or one of the four kinds of work element. */
  public enum Type implements Keyword {
    PROCESS_STEP,
    PEOPLE,
    MACHINE,
    MATERIAL,
    ENVIRONMENT
  }

  /** Absent for a part, for a process item, and wherever the team has not said. */
  public static final Field<Type> TYPE = Field.choice("type", Type.class);

  /** The part or step number, as shown: {@code 0010}. */
  public static final Field<String> NUMBER = Field.text("number");

  /** The id of one of the scheme's risk classes; where absent, that of the item above. */
  public static final Field<String> RISK_CLASS = Field.text("riskClass");

  /** What the team decided to do with the asset, and why. */
  public static final Field<Treatment> DECISION = Field.choice("decision", Treatment.class);

  public static final Field<String> DECISION_REASON = Field.text("decisionReason");

  static final List<Field<?>> FIELDS =
      List.of(NUMBER, TEXT, TYPE, RISK_CLASS, DECISION, DECISION_REASON);

  public Item {
    functions = List.copyOf(functions);
    characteristics = List.copyOf(characteristics);
    planRows = List.copyOf(planRows);
    items = List.copyOf(items);
  }

  /** An item as a worksheet knows it: with no characteristics and no control plan. */
  public Item(NodeId id, Fields fields, List<Function> functions, List<Item> items) {
    this(id, fields, functions, List.of(), List.of(), items);
  }

  public boolean isWorkElement() {
    Type type = get(TYPE);
    return type != null && type != Type.PROCESS_STEP;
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
    return switch (kind) {
      case FUNCTION -> functions;
      case CHARACTERISTIC -> characteristics;
      case PLAN_ROW -> planRows;
      case ITEM -> items;
      default -> List.of();
    };
  }
}
