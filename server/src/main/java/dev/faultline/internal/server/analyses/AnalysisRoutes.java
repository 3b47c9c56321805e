package dev.faultline.internal.server.analyses;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.change.Place;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Catalogue;
import dev.faultline.internal.server.store.Mention;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reading one analysis. */
@RestController
@RequestMapping("/api/v1/analyses/{id}")
final class AnalysisRoutes {
  /** All but the tree. */
  record AnalysisDetails(
      String id,
      long version,
      String title,
      Header header,
      Scheme scheme,
      List<Column> columns,
      List<LossStatement> lossStatements,
      @Nullable Instant binnedAt,
      Role role) {}

  record Header(Analysis analysis) {
    @JsonValue
    Map<String, @Nullable Object> plain() {
      Map<String, @Nullable Object> fields = NodeJson.plainFields(analysis);
      fields.remove(Analysis.SCHEME.key());
      return fields;
    }
  }

  @Schema(name = "Assessment")
  record Assessed(@JsonValue Map<String, @Nullable Object> plain) {}

  /**
   * A node with all under it.
   *
   * @param trail from the outermost item down to the node itself
   */
  record PlacedNode(long version, Kind kind, Place place, List<Mention> trail, Node node) {}

  private final Analyses analyses;
  private final Catalogue catalogue;
  private final Access access;

  AnalysisRoutes(Analyses analyses, Catalogue catalogue, Access access) {
    this.analyses = analyses;
    this.catalogue = catalogue;
    this.access = access;
  }

  @Operation(summary = "Header, scheme, columns and loss statements")
  @GetMapping
  AnalysisDetails details(@PathVariable String id, Caller caller) {
    Snapshot snapshot = analyses.snapshot(id);
    Analysis analysis = snapshot.analysis();
    return new AnalysisDetails(
        id,
        snapshot.version(),
        analysis.title(),
        new Header(analysis),
        analysis.scheme(),
        analysis.columns(),
        analysis.lossStatements(),
        catalogue.binnedAt(id).orElse(null),
        access.require(caller, id, Role.VIEWER));
  }

  @Operation(summary = "Every risk with its figures, the worst first")
  @GetMapping("/assessment")
  Assessed assessment(@PathVariable String id) {
    Assessment assessment = Assessment.of(analyses.snapshot(id).analysis());
    return new Assessed(AssessmentJson.plain(assessment, analyses.notices(id)));
  }

  @Operation(summary = "What was assumed or skipped when the analysis was imported")
  @GetMapping("/notices")
  List<Notice> notices(@PathVariable String id) {
    return analyses.notices(catalogue.listing(id).id());
  }

  @Operation(summary = "One node with all under it")
  @GetMapping("/nodes/{nodeId}")
  PlacedNode node(@PathVariable String id, @PathVariable NodeId nodeId) {
    if (nodeId.equals(NodeId.ROOT)) {
      throw new BadInputException("To get the whole analysis, download it as .fmea.json.");
    }
    return analyses.read(
        id,
        view -> {
          Node node = view.node(nodeId);
          return new PlacedNode(
              view.version(),
              node.kind(),
              view.placeOf(nodeId),
              Mention.trailTo(nodeId, view),
              node);
        });
  }
}
