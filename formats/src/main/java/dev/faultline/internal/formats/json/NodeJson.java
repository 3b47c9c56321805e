package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.FieldGroup;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A node as a JSON object: its id, its fields, its groups of fields, and lists of its children. */
public final class NodeJson {
  private static final Map<String, Kind> BY_LIST_KEY =
      Arrays.stream(Kind.values())
          .filter(kind -> kind != Kind.ANALYSIS)
          .collect(Collectors.toUnmodifiableMap(NodeJson::listKey, kind -> kind));

  private NodeJson() {}

  /** The key under which a parent lists its children of this kind. */
  public static String listKey(Kind kind) {
    return switch (kind) {
      case LOSS_STATEMENT -> "lossStatements";
      case PLAN_ROW -> "planRows";
      default -> kind.keyword() + "s";
    };
  }

  /** The node with all under it. */
  public static Map<String, @Nullable Object> plain(Node node) {
    Map<String, @Nullable Object> object =
        node instanceof Analysis ? Json.object() : Json.object("id", node.id().value());
    object.putAll(plainFields(node));
    for (Kind kind : node.kind().childKinds()) {
      if (!node.children(kind).isEmpty()) {
        object.put(listKey(kind), Json.<Node>each(node.children(kind), NodeJson::plain));
      }
    }
    // The scheme is long and seldom read, so it goes last.
    Object scheme = object.remove(Analysis.SCHEME.key());
    if (scheme != null) {
      object.put(Analysis.SCHEME.key(), scheme);
    }
    return object;
  }

  /** The node's own fields, without its id and its children. */
  public static Map<String, @Nullable Object> plainFields(Node node) {
    Map<String, @Nullable Object> object = Json.object();
    for (Field<?> field : node.kind().fields()) {
      Object value = node.get(field);
      if (value != null) {
        object.put(field.key(), ValueJson.plain(value));
      }
    }
    for (FieldGroup<?> group : node.kind().groups()) {
      Map<String, @Nullable Object> members = Json.object();
      node.fields().get(group).forEach((name, value) -> members.put(name, ValueJson.plain(value)));
      if (!members.isEmpty()) {
        object.put(group.key(), members);
      }
    }
    return object;
  }

  public static Node read(Kind kind, @Nullable Object plain) {
    if (plain instanceof Node revived) {
      return revived;
    }
    Map<?, ?> own = new LinkedHashMap<>(Plain.object(plain));
    if (kind == Kind.ANALYSIS) {
      return read(kind, NodeId.ROOT, own);
    }
    NodeId id =
        Plain.within(
            "the id of " + kind.withArticle(), () -> new NodeId(Plain.text(own.remove("id"))));
    return Plain.within(kind.words() + " " + id, () -> read(kind, id, own));
  }

  private static Node read(Kind kind, NodeId id, Map<?, ?> own) {
    List<Node> children = new ArrayList<>();
    for (Kind childKind : kind.childKinds()) {
      Object list = own.remove(listKey(childKind));
      if (list != null) {
        children.addAll(
            Plain.within(
                listKey(childKind), () -> Plain.list(list, child -> read(childKind, child))));
      }
    }
    return kind.node(id, readFields(kind, own), children);
  }

  /** The reverse of {@link #plainFields}. */
  public static Fields readFields(Kind kind, @Nullable Object plain) {
    Fields fields = Fields.NONE;
    for (Map.Entry<?, ?> member : Plain.object(plain).entrySet()) {
      String key = (String) member.getKey();
      FieldGroup<?> group = groupNamed(kind, key);
      if (group == null) {
        fields = with(fields, kind.field(key), member.getValue());
      } else {
        for (Map.Entry<?, ?> named :
            Plain.within(key, () -> Plain.object(member.getValue())).entrySet()) {
          fields = with(fields, group.field((String) named.getKey()), named.getValue());
        }
      }
    }
    return fields;
  }

  private static @Nullable FieldGroup<?> groupNamed(Kind kind, String key) {
    for (FieldGroup<?> group : kind.groups()) {
      if (group.key().equals(key)) {
        return group;
      }
    }
    return null;
  }

  private static <T> Fields with(Fields fields, Field<T> field, @Nullable Object plain) {
    return fields.with(field, ValueJson.read(field, plain));
  }

  static Object revive(String listKey, Map<?, ?> object) {
    Kind kind = BY_LIST_KEY.get(listKey);
    return kind == null ? object : read(kind, object);
  }
}
