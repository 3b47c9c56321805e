package dev.faultline.internal.methods;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.ValueType;
import dev.faultline.internal.formats.json.Schemes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Analyses and changes that use every kind of node and every field, made from a seed. */
final class RandomAnalyses {
  private static final List<String> TEXTS =
      List.of(
          "Seal leaks",
          " padded ",
          "=1+1",
          "\"quoted\", comma",
          "two\nlines",
          "密封失效",
          "🙂",
          "\\u0000\0",
          "<b>",
          "a.b",
          "8");

  private final Random random;
  private int ids;

  RandomAnalyses(long seed) {
    random = new Random(seed);
  }

  Analysis analysis() {
    Editor editor = new Editor((Analysis) node(Kind.ANALYSIS, 0));
    for (int i = 0; i < 10; i++) {
      editor.apply(unlessALoop(link(editor, pick(nodes(editor))), editor));
    }
    return editor.analysis();
  }

  /** Changes that the editor's analysis can take; none where the draw fits nothing. */
  List<Change> changes(Editor editor) {
    Node node = pick(nodes(editor));
    boolean root = node instanceof Analysis;
    return switch (random.nextInt(5)) {
      case 0 -> add(node);
      case 1 -> root ? List.of() : editor.removalOf(node.id());
      case 2 -> root ? List.of() : unlessALoop(move(editor, node), editor);
      case 3 -> unlessALoop(link(editor, node), editor);
      default -> List.of(set(node, pick(plainFields(node.kind()))));
    };
  }

  private static List<Change> unlessALoop(List<Change> changes, Editor editor) {
    try {
      new Editor(editor.analysis()).apply(changes);
      return changes;
    } catch (LoopException loop) {
      return List.of();
    }
  }

  private List<Change> add(Node parent) {
    if (parent.kind().childKinds().isEmpty()) {
      return List.of();
    }
    Node child = node(pick(parent.kind().childKinds()), 2);
    return List.of(new Change.Add(placeIn(parent, child), child));
  }

  private List<Change> move(Editor editor, Node node) {
    List<Node> parents =
        nodes(editor).stream()
            .filter(
                parent ->
                    parent.kind().childKinds().contains(node.kind())
                        && !editor.path(parent.id()).contains(node))
            .toList();
    return editor.moveOf(node.id(), placeIn(pick(parents), node));
  }

  private Place placeIn(Node parent, Node child) {
    List<NodeId> siblings =
        parent.children(child.kind()).stream()
            .map(Node::id)
            .filter(id -> !id.equals(child.id()))
            .toList();
    return new Place(
        parent.id(), siblings.isEmpty() || random.nextInt(3) == 0 ? null : pick(siblings));
  }

  private List<Change> link(Editor editor, Node node) {
    if (!(node instanceof Cause || node instanceof Effect)) {
      return List.of();
    }
    Node mode = editor.find(editor.placeOf(node.id()).parent());
    Field<List<NodeId>> field =
        random.nextBoolean()
            ? Cause.LINKED_MODES
            : node instanceof Cause ? Cause.LEADS_TO : Effect.LOSSES;
    List<Node> targets =
        (field.equals(Cause.LEADS_TO) ? mode.children() : nodes(editor))
            .stream()
                .filter(target -> field.javaType().isInstance(target) && !target.equals(mode))
                .toList();
    if (targets.isEmpty()) {
      return List.of();
    }
    NodeId target = pick(targets).id();
    return List.of(new Change.Link(node.id(), field, target, !node.list(field).contains(target)));
  }

  private <T> Change set(Node node, Field<T> field) {
    return Change.Set.of(
        node, field, isNeeded(node.kind(), field) || random.nextInt(4) > 0 ? value(field) : null);
  }

  private Node node(Kind kind, int depth) {
    Fields fields = Fields.NONE;
    for (Field<?> field : plainFields(kind)) {
      fields = isNeeded(kind, field) || random.nextBoolean() ? filled(fields, field) : fields;
    }
    List<Node> children = new ArrayList<>();
    for (Kind child : kind.childKinds()) {
      int count = child == Kind.ITEM && depth > 1 ? 0 : random.nextInt(child == kind ? 2 : 3);
      for (int i = 0; i < count; i++) {
        children.add(node(child, depth + 1));
      }
    }
    return kind.node(new NodeId("n" + ids++), fields, children);
  }

  private static boolean isNeeded(Kind kind, Field<?> field) {
    return field.equals(Analysis.SCHEME) || (kind == Kind.COLUMN && field.equals(Node.TEXT));
  }

  private List<Field<?>> plainFields(Kind kind) {
    List<Field<?>> fields = new ArrayList<>(kind.fields());
    fields.removeIf(field -> field.type() == ValueType.LINKS);
    kind.groups().forEach(group -> fields.add(group.field(pick(TEXTS))));
    return fields;
  }

  private <T> Fields filled(Fields fields, Field<T> field) {
    return fields.with(field, value(field));
  }

  private <T> T value(Field<T> field) {
    return field.checked(
        switch (field.type()) {
          case TEXT -> pick(TEXTS);
          case RATING ->
              random.nextInt(9) == 0
                  ? new Rating.Unreadable(pick(TEXTS))
                  : Rating.of(random.nextInt(12));
          case AMOUNT -> random.nextDouble() * Math.pow(10, random.nextInt(50) - 25);
          case SHARE -> random.nextDouble();
          case DATE -> LocalDate.ofEpochDay(random.nextInt(30_000));
          case FLAG -> true;
          case CHOICE ->
              field.equals(Column.BELONGS_TO)
                  ? Kind.MODE
                  : pick(List.of(field.javaType().getEnumConstants()));
          case TAGS -> List.of(pick(TEXTS), pick(TEXTS));
          case SCHEME -> pick(Schemes.builtIn());
          case LINKS -> null;
        });
  }

  private static List<Node> nodes(Editor editor) {
    List<Node> nodes = new ArrayList<>();
    editor.analysis().walk(nodes::add);
    return nodes;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
