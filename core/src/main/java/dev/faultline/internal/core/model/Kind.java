package dev.faultline.internal.core.model;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of node, and what each may hold. Whatever treats all nodes alike goes by this. */
public enum Kind implements Keyword {
  ANALYSIS,
  COLUMN,
  LOSS_STATEMENT,
  ITEM,
  FUNCTION,
  MODE,
  EFFECT,
  CAUSE,
  CONTROL,
  ACTION,
  CHARACTERISTIC,
  PLAN_ROW;

  /** The kinds of its children, in the order in which they are written. */
  public List<Kind> childKinds() {
    return switch (this) {
      case ANALYSIS -> List.of(COLUMN, LOSS_STATEMENT, ITEM);
      case ITEM -> List.of(FUNCTION, CHARACTERISTIC, PLAN_ROW, ITEM);
      case FUNCTION -> List.of(MODE);
      case MODE -> List.of(EFFECT, CAUSE);
      case CAUSE -> List.of(CONTROL, ACTION);
      case COLUMN, LOSS_STATEMENT, EFFECT, CONTROL, ACTION, CHARACTERISTIC, PLAN_ROW -> List.of();
    };
  }

  /** Whether the rows of a worksheet show nodes of this kind, so that a column can belong to it. */
  public boolean isOnWorksheet() {
    return switch (this) {
      case ITEM, FUNCTION, MODE, EFFECT, CAUSE, CONTROL, ACTION -> true;
      case ANALYSIS, COLUMN, LOSS_STATEMENT, CHARACTERISTIC, PLAN_ROW -> false;
    };
  }

  /** Its fixed fields, in the order in which they are written. */
  public List<Field<?>> fields() {
    return switch (this) {
      case ANALYSIS -> Analysis.FIELDS;
      case COLUMN -> Column.FIELDS;
      case LOSS_STATEMENT -> LossStatement.FIELDS;
      case ITEM -> Item.FIELDS;
      case FUNCTION -> Function.FIELDS;
      case MODE -> FailureMode.FIELDS;
      case EFFECT -> Effect.FIELDS;
      case CAUSE -> Cause.FIELDS;
      case CONTROL -> Control.FIELDS;
      case ACTION -> Action.FIELDS;
      case CHARACTERISTIC -> Characteristic.FIELDS;
      case PLAN_ROW -> PlanRow.FIELDS;
    };
  }

  public List<Field<List<NodeId>>> linkFields() {
    return switch (this) {
      case EFFECT -> List.of(Effect.LOSSES, Effect.LINKED_MODES);
      case CAUSE -> List.of(Cause.LEADS_TO, Cause.LINKED_MODES, Cause.CHARACTERISTICS);
      case PLAN_ROW -> List.of(PlanRow.CHARACTERISTICS, PlanRow.CONTROLS);
      default -> List.of();
    };
  }

  public List<FieldGroup<?>> groups() {
    return switch (this) {
      case ANALYSIS -> List.of(Node.EXTRA, Analysis.RULES, Node.WAIVED);
      case EFFECT -> List.of(Effect.CRITERIA, Node.EXTRA, Node.WAIVED);
      default -> List.of(Node.EXTRA, Node.WAIVED);
    };
  }

  /** Its field with this key, fixed or in a group. */
  public Field<?> field(String key) {
    Field<?> field = find(key);
    if (field == null) {
      throw new BadInputException("\"" + key + "\" is not a field of " + withArticle() + ".");
    }
    return field;
  }

  /** The field with this key on any kind. A key has the same type wherever it stands. */
  public static Field<?> anyField(String key) {
    return Arrays.stream(values())
        .map(kind -> kind.find(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new BadInputException("There is no field \"" + key + "\"."));
  }

  private @Nullable Field<?> find(String key) {
    for (Field<?> field : fields()) {
      if (field.key().equals(key)) {
        return field;
      }
    }
    for (FieldGroup<?> group : groups()) {
      String name = group.nameOf(key);
      if (name != null) {
        return group.field(name);
      }
    }
    return null;
  }

  /** A node of this kind with no children. */
  public Node node(NodeId id, Fields fields) {
    return node(id, fields, List.of());
  }

  /** A node of this kind; children of each kind keep their order. */
  public Node node(NodeId id, Fields fields, List<? extends Node> children) {
    for (Node child : children) {
      checkHolds(child.kind());
    }
    return assembled(id, fields, kind -> only(kind, children));
  }

  /** Reads no child, so that a node with very many is quick to copy. */
  Node assembled(NodeId id, Fields fields, Children children) {
    return switch (this) {
      case ANALYSIS ->
          new Analysis(
              fields, children.typed(COLUMN), children.typed(LOSS_STATEMENT), children.typed(ITEM));
      case COLUMN -> new Column(id, fields);
      case LOSS_STATEMENT -> new LossStatement(id, fields);
      case ITEM ->
          new Item(
              id,
              fields,
              children.typed(FUNCTION),
              children.typed(CHARACTERISTIC),
              children.typed(PLAN_ROW),
              children.typed(ITEM));
      case FUNCTION -> new Function(id, fields, children.typed(MODE));
      case MODE -> new FailureMode(id, fields, children.typed(EFFECT), children.typed(CAUSE));
      case EFFECT -> new Effect(id, fields);
      case CAUSE -> new Cause(id, fields, children.typed(CONTROL), children.typed(ACTION));
      case CONTROL -> new Control(id, fields);
      case ACTION -> new Action(id, fields);
      case CHARACTERISTIC -> new Characteristic(id, fields);
      case PLAN_ROW -> new PlanRow(id, fields);
    };
  }

  /** A node's children, by kind. */
  interface Children {
    List<? extends Node> of(Kind kind);

    @SuppressWarnings("unchecked") // Each kind has one class.
    default <N extends Node> List<N> typed(Kind kind) {
      return (List<N>) of(kind);
    }
  }

  public void checkHolds(Kind child) {
    if (!childKinds().contains(child)) {
      throw new BadInputException(
          "There is no place for " + child.withArticle() + " under " + withArticle() + ".");
    }
  }

  public String withArticle() {
    return ("AEI".indexOf(name().charAt(0)) >= 0 ? "an " : "a ") + words();
  }

  private static List<Node> only(Kind kind, List<? extends Node> nodes) {
    List<Node> chosen = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind() == kind) {
        chosen.add(node);
      }
    }
    return chosen;
  }
}
