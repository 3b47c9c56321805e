package dev.faultline.internal.server.edits;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.ChangeJson;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A change as a client asks for it: spelled out in full, or by id for the server to spell out. */
sealed interface RequestedChange {
  record Exact(Change change) implements RequestedChange {}

  record Removal(NodeId id) implements RequestedChange {}

  record Relocation(NodeId id, Place to) implements RequestedChange {}

  /** Takes back a saved edit. */
  record Reversal(long version) implements RequestedChange {}

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static RequestedChange read(Map<String, @Nullable Object> plain) {
    Object op = plain.get("op");
    if ("remove".equals(op) && plain.keySet().equals(Set.of("op", "id"))) {
      return new Removal(new NodeId(String.valueOf(plain.get("id"))));
    }
    if ("move".equals(op) && !plain.containsKey("from")) {
      Map<String, @Nullable Object> whole = new HashMap<>(plain);
      whole.put("from", Map.of("parent", NodeId.ROOT.value()));
      Change.Move move = (Change.Move) ChangeJson.read(whole);
      return new Relocation(move.id(), move.to());
    }
    if ("revert".equals(op)) {
      Object version = plain.get("version");
      if (plain.size() != 2 || !(version instanceof Integer || version instanceof Long)) {
        throw new BadInputException("\"revert\" takes one key: the \"version\" that an edit made.");
      }
      return new Reversal(((Number) version).longValue());
    }
    return new Exact(ChangeJson.read(plain));
  }
}
