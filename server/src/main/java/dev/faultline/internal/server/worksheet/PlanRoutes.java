package dev.faultline.internal.server.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.AnalysisView;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/**
 * Works out alterations that take more of the analysis than a window of rows shows. Nothing is
 * saved here: the client sends the changes as an edit, so that they are undone like any other.
 */
@RestController
final class PlanRoutes {
  enum PlanStep implements Keyword {
    DUPLICATE,
    UP,
    DOWN,
    IN,
    OUT,
    RENAME_COLUMN,
    REMOVE_COLUMN
  }

  /** What to do with a node. A name is needed only to rename a column. */
  record PlanRequest(PlanStep op, NodeId node, @Nullable String name) {}

  private final Analyses analyses;

  PlanRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(
      summary = "The changes that would duplicate or move a node, or rename or remove a column")
  @PostMapping("/api/internal/analyses/{id}/worksheet/plans")
  List<Change> plan(@PathVariable String id, @RequestBody PlanRequest request) {
    return analyses.read(id, view -> plan(view, request));
  }

  private static List<Change> plan(AnalysisView view, PlanRequest request) {
    Node node = view.node(request.node());
    Place place = view.placeOf(node.id());
    Moves moves = new Moves(view, node);
    return switch (request.op()) {
      case DUPLICATE ->
          List.of(new Change.Add(new Place(place.parent(), node.id()), Copies.of(node)));
      case UP -> moves.up();
      case DOWN -> moves.down();
      case IN -> moves.in();
      case OUT -> moves.out();
      case RENAME_COLUMN ->
          new OwnColumn(view, node).renamed(requireNonNullElse(request.name(), "").strip());
      case REMOVE_COLUMN -> new OwnColumn(view, node).removed();
    };
  }
}
