package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.ValueType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change as a JSON object, told apart by {@code op}:
 *
 * <pre>
 * add, remove   {op, kind, place: {parent, after}, node}
 * set           {op, id, field, from, to}
 * move          {op, id, from: {parent, after}, to: {parent, after}}
 * link, unlink  {op, id, field, target}
 * </pre>
 */
public final class ChangeJson {
  private ChangeJson() {}

  public static Map<String, @Nullable Object> plain(Change change) {
    String id = change.id().value();
    if (change instanceof Change.Add add) {
      return plain("add", add.place(), add.node());
    } else if (change instanceof Change.Remove remove) {
      return plain("remove", remove.place(), remove.node());
    } else if (change instanceof Change.Set<?> set) {
      return Json.object(
          "op",
          "set",
          "id",
          id,
          "field",
          set.field().key(),
          "from",
          ValueJson.plain(set.from()),
          "to",
          ValueJson.plain(set.to()));
    } else if (change instanceof Change.Move move) {
      return Json.object(
          "op", "move", "id", id, "from", plain(move.from()), "to", plain(move.to()));
    }
    Change.Link link = (Change.Link) change;
    return Json.object(
        "op",
        link.linked() ? "link" : "unlink",
        "id",
        id,
        "field",
        link.field().key(),
        "target",
        link.target().value());
  }

  private static Map<String, @Nullable Object> plain(String op, Place place, Node node) {
    return Json.object(
        "op", op, "kind", node.kind(), "place", plain(place), "node", NodeJson.plain(node));
  }

  private static Map<String, @Nullable Object> plain(Place place) {
    NodeId after = place.after();
    return Json.object(
        "parent", place.parent().value(), "after", after == null ? null : after.value());
  }

  public static List<Change> readAll(@Nullable Object plain) {
    return Plain.list(plain, ChangeJson::read);
  }

  public static Change read(@Nullable Object plain) {
    return JsonObject.read(plain, ChangeJson::change);
  }

  private static Change change(JsonObject json) {
    String op = json.text("op");
    return switch (op) {
      case "add" -> new Change.Add(json.object("place", ChangeJson::place), node(json));
      case "remove" -> new Change.Remove(json.object("place", ChangeJson::place), node(json));
      case "set" -> set(json, Kind.anyField(json.text("field")));
      case "move" ->
          new Change.Move(
              id(json, "id"),
              json.object("from", ChangeJson::place),
              json.object("to", ChangeJson::place));
      case "link", "unlink" ->
          new Change.Link(
              id(json, "id"), linkField(json.text("field")), id(json, "target"), op.equals("link"));
      default ->
          throw new BadInputException(
              "\"" + op + "\" is not one of: add, set, move, remove, link, unlink.");
    };
  }

  private static Node node(JsonObject json) {
    Kind kind = json.choice("kind", Kind.class);
    return json.required("node", node -> NodeJson.read(kind, node));
  }

  private static <T> Change set(JsonObject json, Field<T> field) {
    return new Change.Set<>(
        id(json, "id"),
        field,
        ValueJson.read(field, json.optional("from", value -> value)),
        ValueJson.read(field, json.optional("to", value -> value)));
  }

  @SuppressWarnings("unchecked") // A field of type LINKS holds a list of ids.
  private static Field<List<NodeId>> linkField(String key) {
    Field<?> field = Kind.anyField(key);
    if (field.type() != ValueType.LINKS) {
      throw new BadInputException("\"" + key + "\" does not hold links.");
    }
    return (Field<List<NodeId>>) field;
  }

  private static Place place(JsonObject json) {
    return new Place(id(json, "parent"), json.optional("after", id -> new NodeId(Plain.text(id))));
  }

  private static NodeId id(JsonObject json, String key) {
    return new NodeId(json.text(key));
  }
}
