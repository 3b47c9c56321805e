package dev.faultline.internal.server.findings;

import dev.faultline.internal.core.assessment.AssessedMode;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Severity;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The audit of an analysis that is being edited. Rules that compare modes with each other take the
 * whole analysis, so they run only when the list is asked for; rows get their latest results.
 */
public final class LiveAudit {
  /** Every finding at one version: those across modes, then the rest in worksheet order. */
  record Whole(
      long version,
      LocalDate day,
      List<Finding> findings,
      Map<NodeId, List<Finding>> acrossModes) {}

  /** A mode's findings, with all else that they depend on. Unedited parts are the same objects. */
  private record OfMode(List<Object> basis, FromNet fromNet, List<Finding> findings) {
    @SuppressWarnings("ReferenceEquality") // Comparing by value would cost as much as auditing.
    boolean restsOn(List<Object> other) {
      return basis.size() == other.size()
          && IntStream.range(0, basis.size()).allMatch(at -> basis.get(at) == other.get(at));
    }
  }

  /** What the failure net adds to a mode. Edits of other modes alter it. */
  private record FromNet(List<Severity> inherited, boolean hasLowerModes) {}

  private Map<NodeId, OfMode> byMode = Map.of();
  private List<Object> groundRules = List.of();
  private volatile @Nullable Whole latest;

  private LiveAudit() {}

  public static LiveAudit of(AnalysisView view) {
    return view.kept(LiveAudit.class, LiveAudit::new);
  }

  /** The findings on these risks as they now stand, and the latest across modes on these nodes. */
  public List<ShownFinding> findingsOn(
      List<AssessedRisk> risks, Set<NodeId> nodes, Assessor assessor, LocalDate today) {
    Whole whole = latest;
    Stream<Finding> across =
        whole == null
            ? Stream.empty()
            : nodes.stream()
                .flatMap(id -> whole.acrossModes().getOrDefault(id, List.of()).stream());
    return Stream.concat(across, Audit.of(assessor, today).findingsOn(risks).stream())
        .map(ShownFinding::of)
        .toList();
  }

  /** Call outside the analysis's lock, so that edits go on meanwhile. */
  synchronized Whole whole(Snapshot snapshot, LocalDate today) {
    Whole known = latest;
    if (known != null && known.version() >= snapshot.version() && known.day().equals(today)) {
      return known;
    }
    Analysis analysis = snapshot.analysis();
    Assessment assessment = Assessment.of(analysis);
    Audit audit = Audit.of(assessment.assessor(), today);
    List<Finding> across = audit.findingsAcrossModes(assessment);
    List<Finding> all = new ArrayList<>(across);
    List<Object> rules = List.of(analysis.fields(), analysis.lossStatements(), today);
    byMode = auditModes(assessment, audit, rules.equals(groundRules) ? byMode : Map.of());
    groundRules = rules;
    byMode.values().forEach(mode -> all.addAll(mode.findings()));
    Whole whole =
        new Whole(
            snapshot.version(),
            today,
            all,
            across.stream().collect(Collectors.groupingBy(Finding::node)));
    latest = whole;
    return whole;
  }

  private static Map<NodeId, OfMode> auditModes(
      Assessment assessment, Audit audit, Map<NodeId, OfMode> known) {
    Map<NodeId, OfMode> audited = new LinkedHashMap<>();
    for (AssessedMode mode : AssessedMode.allIn(assessment)) {
      Risk first = mode.risks().get(0).risk();
      List<Object> basis = new ArrayList<>(List.of(first.mode(), first.function().fields()));
      first.items().forEach(item -> basis.add(item.fields()));
      Assessor assessor = assessment.assessor();
      FromNet fromNet =
          new FromNet(
              assessor.inheritedBy(first.mode()), !assessor.net().below(first.mode()).isEmpty());
      OfMode before = known.get(first.mode().id());
      audited.put(
          first.mode().id(),
          before != null && before.restsOn(basis) && before.fromNet().equals(fromNet)
              ? before
              : new OfMode(basis, fromNet, audit.findingsOn(mode.risks())));
    }
    return audited;
  }
}
