package dev.faultline.internal.server.structure;

import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.net.SeverityShifts;
import dev.faultline.internal.server.net.Trial;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DependantRoutes {
  private static final int MOST_LISTED = 50;

  /**
   * What hangs on some nodes.
   *
   * @param first as sentences, of the {@code total} links that would go
   */
  record Hanging(int total, List<String> first, SeverityShifts shifts) {}

  private record Doomed(FailureNet net, List<NodeId> ids, List<List<Node>> paths) {}

  private final Analyses analyses;

  DependantRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "What hangs on some nodes, and what removing them would do; alters nothing")
  @PostMapping("/api/internal/analyses/{id}/dependants")
  @Needs(Role.VIEWER)
  Hanging dependants(@PathVariable String id, @RequestBody List<String> nodes) {
    Doomed doomed =
        analyses.read(
            id,
            view -> {
              List<NodeId> ids =
                  nodes.stream()
                      .map(node -> new NodeId(String.valueOf(node)))
                      .filter(node -> view.find(node) != null)
                      .toList();
              return new Doomed(view.net(), ids, ids.stream().map(view::path).toList());
            });
    Dependants dependants = new Dependants(doomed.net(), doomed.paths());
    List<String> sentences = dependants.sentences();
    return new Hanging(
        sentences.size(),
        sentences.stream().limit(MOST_LISTED).toList(),
        dependants.bearOnSeverities()
            ? new Trial(doomed.net()).ofRemoving(doomed.ids())
            : SeverityShifts.NONE);
  }
}
