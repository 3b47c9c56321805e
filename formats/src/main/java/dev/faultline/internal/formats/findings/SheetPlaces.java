package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.audit.Finding;
import dev.faultline.internal.core.audit.Topic;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.sheet.rows.Provenance;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Relates the audit to a sheet: which columns it has, and which cell a finding is about. */
public final class SheetPlaces {
  private static final Pattern ROW = Pattern.compile("![A-Z]*(\\d{1,9})$");

  private final @Nullable Provenance provenance;
  private final Map<NodeId, Node> nodes = new HashMap<>();

  SheetPlaces(Analysis analysis, @Nullable Provenance provenance) {
    this.provenance = provenance;
    if (provenance != null) {
      analysis.walk(node -> nodes.put(node.id(), node));
    }
  }

  public static Set<Topic> topicsIn(Provenance provenance) {
    return Arrays.stream(Topic.values())
        .filter(topic -> !Collections.disjoint(columnsFor(topic), provenance.meanings()))
        .collect(Collectors.toSet());
  }

  private static List<Meaning> columnsFor(Topic topic) {
    return switch (topic) {
      case EFFECT ->
          List.of(Meaning.EFFECT, Meaning.END_EFFECT, Meaning.NEXT_EFFECT, Meaning.LOCAL_EFFECT);
      case CAUSE -> List.of(Meaning.CAUSE);
      case SEVERITY -> List.of(Meaning.SEVERITY, Meaning.CRITERION);
      case OCCURRENCE -> List.of(Meaning.OCCURRENCE, Meaning.FAILURE_RATE);
      case DETECTION -> List.of(Meaning.DETECTION);
      case PREVENTION_CONTROL -> List.of(Meaning.PREVENTION_CONTROL, Meaning.CONTROL);
      case DETECTION_CONTROL -> List.of(Meaning.DETECTION_CONTROL, Meaning.CONTROL);
      case ACTION ->
          List.of(
              Meaning.ACTION,
              Meaning.PREVENTION_ACTION,
              Meaning.DETECTION_ACTION,
              Meaning.ACTION_TAKEN);
      case OWNER -> List.of(Meaning.OWNER);
      case DUE_DATE -> List.of(Meaning.DUE);
      case EVIDENCE -> List.of(Meaning.EVIDENCE);
      case COMPLETION_DATE -> List.of(Meaning.COMPLETED);
      case RERATING -> List.of(Meaning.NEW_OCCURRENCE, Meaning.NEW_DETECTION, Meaning.NEW_SEVERITY);
    };
  }

  PlacedFinding place(Finding finding) {
    Node node = nodes.get(finding.node());
    Optional<String> address =
        provenance == null || node == null || !node.kind().isOnWorksheet()
            ? Optional.empty()
            : address(finding, node, provenance);
    String words =
        finding.subject().isEmpty()
            ? finding.kind().words() + " " + finding.node()
            : finding.subject();
    return address
        .map(cell -> at(cell, finding))
        .orElse(new PlacedFinding(finding, words, null, false));
  }

  static PlacedFinding at(String address, Finding finding) {
    Matcher row = ROW.matcher(address);
    return new PlacedFinding(
        finding, address, row.find() ? Integer.valueOf(row.group(1)) : null, false);
  }

  private static Optional<String> address(Finding finding, Node node, Provenance provenance) {
    Optional<String> cell =
        finding.kind() == node.kind()
            ? provenance.cellOf(node, finding.field())
            : columnsFor(topicOfMissing(finding)).stream()
                .flatMap(meaning -> provenance.cellOf(node, meaning).stream())
                .findFirst();
    return cell.or(() -> provenance.rowOf(node));
  }

  private static Topic topicOfMissing(Finding finding) {
    boolean wording = finding.field().equals(Node.TEXT);
    return switch (finding.kind()) {
      case EFFECT -> wording ? Topic.EFFECT : Topic.SEVERITY;
      case CAUSE -> wording ? Topic.CAUSE : Topic.OCCURRENCE;
      case CONTROL -> Topic.DETECTION;
      default -> Topic.ACTION;
    };
  }
}
