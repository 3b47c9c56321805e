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
  ACTION;

  /** The kinds of its children, in the order in which they are written. */
  public List<Kind> childKinds() {
    return switch (this) {
      case ANALYSIS -> List.of(COLUMN, LOSS_STATEMENT, ITEM);
      case ITEM -> List.of(FUNCTION, ITEM);
      case FUNCTION -> List.of(MODE);
      case MODE -> List.of(EFFECT, CAUSE);
      case CAUSE -> List.of(CONTROL, ACTION);
      case COLUMN, LOSS_STATEMENT, EFFECT, CONTROL, ACTION -> List.of();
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
    return switch (this) {
      case ANALYSIS ->
          new Analysis(
              fields,
              only(Column.class, children),
              only(LossStatement.class, children),
              only(Item.class, children));
      case COLUMN -> new Column(id, fields);
      case LOSS_STATEMENT -> new LossStatement(id, fields);
      case ITEM -> new Item(id, fields, only(Function.class, children), only(Item.class, children));
      case FUNCTION -> new Function(id, fields, only(FailureMode.class, children));
      case MODE ->
          new FailureMode(id, fields, only(Effect.class, children), only(Cause.class, children));
      case EFFECT -> new Effect(id, fields);
      case CAUSE ->
          new Cause(id, fields, only(Control.class, children), only(Action.class, children));
      case CONTROL -> new Control(id, fields);
      case ACTION -> new Action(id, fields);
    };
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

  private static <N extends Node> List<N> only(Class<N> type, List<? extends Node> nodes) {
    List<N> chosen = new ArrayList<>();
    for (Node node : nodes) {
      if (type.isInstance(node)) {
        chosen.add(type.cast(node));
      }
    }
    return chosen;
  }
}
