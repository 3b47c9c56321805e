package dev.faultline.internal.server.worksheet;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.AssessedItem;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.findings.LiveAudit;
import dev.faultline.internal.server.findings.ShownFinding;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.AnalysisView;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/worksheet")
final class RowRoutes {
  private static final int MOST_ROWS = 5_100;

  /** How far a window is widened at each end so as not to cut through a mode. */
  private static final int MOST_WIDENING = 30;

  /**
   * A request for rows.
   *
   * @param around a node to centre the window on; {@code from} serves where no row shows it
   * @param applied names one application of the filter; while it is the same, the rows stay put
   */
  record RowRequest(
      int from,
      int count,
      @Nullable NodeId around,
      @Nullable RowFilter filter,
      @Nullable String applied) {
    RowRequest {
      if (from < 0 || count < 1 || count > MOST_ROWS) {
        throw new BadInputException("Ask for 1 to " + MOST_ROWS + " rows, from row 0 or later.");
      }
    }
  }

  /**
   * Some rows, with their figures and findings.
   *
   * @param total the rows that pass the filter
   * @param analysis the tree, cut down to the nodes on these rows
   */
  record RowWindow(
      long version,
      int total,
      int unfiltered,
      int from,
      int count,
      Map<String, @Nullable Object> analysis,
      RowFigures figures,
      List<ShownFinding> findings) {}

  record CriticalitySum(String severityClass, @Nullable String missionPhase, double criticality) {}

  record CriticalitySums(List<CriticalitySum> sums, int modesLeftOut) {}

  private final Analyses analyses;
  private final Clock clock;

  RowRoutes(Analyses analyses, Clock clock) {
    this.analyses = analyses;
    this.clock = clock;
  }

  @Operation(summary = "A window of worksheet rows; alters nothing")
  @PostMapping("/rows")
  @Needs(Role.VIEWER)
  RowWindow rows(@PathVariable String id, @RequestBody RowRequest request) {
    return analyses.read(id, view -> window(view, request, LocalDate.now(clock)));
  }

  private static RowWindow window(AnalysisView view, RowRequest request, LocalDate today) {
    RowIndex index = RowIndex.of(view);
    Analysis analysis = view.analysis();
    Assessor assessor = new Assessor(view.net());
    RowFilter filter = request.filter();
    RowOrder order =
        filter == null
            ? index.outline()
            : index.filtered(filter, request.applied(), assessor, today);
    int start = start(request, order, index.outline(), view);
    int outer = Math.max(0, start - MOST_WIDENING);
    List<Branch> wide = order.rows(outer, start - outer + request.count() + MOST_WIDENING);
    int from = modeEdge(wide, start - outer, -1);
    int to = modeEdge(wide, Math.min(wide.size(), start - outer + request.count()), 1);
    List<Branch> rows = wide.subList(from, to);

    List<AssessedRisk> risks =
        rows.stream().map(Branch::risk).filter(Objects::nonNull).map(assessor::assess).toList();
    return new RowWindow(
        view.version(),
        order.size(),
        index.outline().size(),
        outer + from,
        rows.size(),
        PrunedTree.of(analysis, rows),
        RowFigures.of(risks, RowLinks.of(rows, assessor), assessor),
        LiveAudit.of(view).findingsOn(risks, nodesOn(rows), assessor, today));
  }

  private static int start(RowRequest request, RowOrder order, Outline outline, AnalysisView view) {
    NodeId around = request.around();
    int found = -1;
    if (around != null && !around.equals(NodeId.ROOT) && view.find(around) != null) {
      List<Node> path = view.path(around);
      Branch own = outline.find(around);
      Branch branch = own == null ? outline.find(path.get(path.size() - 2).id()) : own;
      found = branch == null ? -1 : order.indexOf(branch);
    }
    int wanted = found < 0 ? request.from() : found - request.count() / 2;
    return Math.max(0, Math.min(wanted, order.size() - request.count()));
  }

  private static int modeEdge(List<Branch> rows, int edge, int outwards) {
    int at = edge;
    while (at > 0
        && at < rows.size()
        && rows.get(at).node instanceof Cause
        && Objects.equals(rows.get(at - 1).parent, rows.get(at).parent)) {
      at += outwards;
    }
    return at;
  }

  private static Set<NodeId> nodesOn(List<Branch> rows) {
    Set<NodeId> ids = new LinkedHashSet<>();
    for (Branch row : rows) {
      for (Branch branch : row.path()) {
        if (ids.add(branch.node.id())) {
          branch.node.children(Kind.EFFECT).forEach(effect -> ids.add(effect.id()));
        }
      }
    }
    return ids;
  }

  /** Apart from the rows, since it reads every mode of these items. */
  @Operation(summary = "The criticality numbers Cr of some items, by item id; alters nothing")
  @PostMapping("/criticality")
  @Needs(Role.VIEWER)
  Map<String, CriticalitySums> criticality(
      @PathVariable String id, @RequestBody List<String> items) {
    Assessment asked = analyses.read(id, view -> assessmentOf(items, view));
    return AssessedItem.allIn(asked).stream()
        .collect(Collectors.toMap(item -> item.item().id().value(), RowRoutes::sumsOf));
  }

  private static Assessment assessmentOf(List<String> items, AnalysisView view) {
    Assessor assessor = new Assessor(view.net());
    List<AssessedRisk> risks = new ArrayList<>();
    for (String id : new LinkedHashSet<>(items)) {
      if (view.find(new NodeId(String.valueOf(id))) instanceof Item item) {
        for (Function function : item.functions()) {
          for (FailureMode mode : function.modes()) {
            Risk.allOf(List.of(item), function, mode)
                .forEach(risk -> risks.add(assessor.assess(risk)));
          }
        }
      }
    }
    return new Assessment(assessor, risks);
  }

  private static CriticalitySums sumsOf(AssessedItem item) {
    return new CriticalitySums(
        item.criticality().stream()
            .map(
                sum ->
                    new CriticalitySum(
                        sum.severityClass().id(), sum.missionPhase(), sum.criticality()))
            .toList(),
        item.modesLeftOutOfCriticality());
  }
}
