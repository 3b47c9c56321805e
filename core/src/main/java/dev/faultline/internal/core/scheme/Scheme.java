package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A way to rate risks and to judge them.
 *
 * @param audience one plain line on who the scheme is for
 * @param form the keyword of the form that it is printed in; null where that goes by what it has
 * @param detection null in a scheme of two factors
 * @param bestOccurrenceNeedsPrevention whether the best occurrence rank is kept for error-proofing
 * @param rpnBands empty in a scheme that has no RPN
 * @param riskClasses the classes of asset, the default first; a risk whose RPN is past its asset's
 *     tolerate limit requires action whatever else the scheme says
 */
public record Scheme(
    String id,
    String name,
    String audience,
    @Nullable String form,
    Scale severity,
    SeverityRules severityRules,
    Scale occurrence,
    List<OccurrenceTable> occurrenceTables,
    boolean bestOccurrenceNeedsPrevention,
    @Nullable Scale detection,
    List<Guide> detectionTables,
    VerdictBasis verdictBy,
    List<RpnBand> rpnBands,
    @Nullable PriorityTable priorityTable,
    @Nullable Matrix matrix,
    List<RiskClass> riskClasses,
    List<Tag> families,
    List<Tag> drivers) {

  public Scheme {
    occurrenceTables = List.copyOf(occurrenceTables);
    detectionTables = List.copyOf(detectionTables);
    rpnBands = List.copyOf(rpnBands);
    riskClasses = List.copyOf(riskClasses);
    families = List.copyOf(families);
    drivers = List.copyOf(drivers);
    if (id.isBlank() || name.isBlank()) {
      throw new BadInputException("a scheme needs an id and a name.");
    }
    severityRules.checkFits(severity);
    occurrenceTables.forEach(table -> table.checkFits(occurrence));
    for (Guide table : detectionTables) {
      if (detection == null) {
        throw new BadInputException("detection tables need a detection scale.");
      }
      table.checkFits(detection);
      detection
          .range()
          .checkCoveredBy(table.entries().stream().map(Guide.Entry::ranks).toList(), table.name());
    }
    List<Scale> scales =
        detection == null
            ? List.of(severity, occurrence)
            : List.of(severity, occurrence, detection);
    checkBands(rpnBands, scales);
    if (priorityTable != null && !areThreeTenPointScales(scales)) {
      throw new BadInputException(
          "Action Priority needs three scales from 1 (best) to 10 (worst).");
    }
    if (matrix != null) {
      matrix.checkFits(severity, occurrence);
    }
    checkBasis(verdictBy, priorityTable != null, !rpnBands.isEmpty(), matrix != null);
    if (!riskClasses.isEmpty() && (rpnBands.isEmpty() || severity.lowestIsWorst())) {
      throw new BadInputException(
          "risk classes need RPN bands, and an RPN that grows with the risk.");
    }
    checkDistinct(occurrenceTables.stream().map(table -> table.form().words()), "occurrence table");
    checkDistinct(detectionTables.stream().map(Guide::id), "detection table");
    checkDistinct(riskClasses.stream().map(RiskClass::id), "risk class");
    checkDistinct(families.stream().map(Tag::id), "family");
    checkDistinct(drivers.stream().map(Tag::id), "driver");
  }

  private static boolean areThreeTenPointScales(List<Scale> scales) {
    return scales.size() == 3
        && scales.stream()
            .allMatch(s -> s.range().equals(PriorityTable.RANKS) && !s.lowestIsWorst());
  }

  private static void checkBands(List<RpnBand> bands, List<Scale> scales) {
    if (bands.isEmpty()) {
      return;
    }
    int lowest = 1;
    int highest = 1;
    for (Scale scale : scales) {
      if (scale.lowestIsWorst() != scales.get(0).lowestIsWorst()) {
        throw new BadInputException("an RPN needs all scales to run the same way.");
      }
      lowest *= scale.range().from();
      highest *= scale.range().to();
    }
    new Range(lowest, highest)
        .checkCoveredBy(bands.stream().map(RpnBand::rpns).toList(), "RPN bands");
  }

  private static void checkBasis(
      VerdictBasis basis, boolean priorities, boolean bands, boolean matrix) {
    boolean present =
        switch (basis) {
          case ACTION_PRIORITY -> priorities;
          case RPN -> bands;
          case MATRIX -> matrix;
        };
    if (!present) {
      throw new BadInputException(
          "the verdict goes by " + basis.keyword() + ", but that table is missing.");
    }
  }

  static void checkDistinct(Stream<String> ids, String what) {
    Set<String> seen = new HashSet<>();
    ids.forEach(
        id -> {
          if (!seen.add(id)) {
            throw new BadInputException("the " + what + " \"" + id + "\" stands twice.");
          }
        });
  }

  public Scheme renamed(String newId, String newName) {
    return new Scheme(
        newId,
        newName,
        audience,
        form,
        severity,
        severityRules,
        occurrence,
        occurrenceTables,
        bestOccurrenceNeedsPrevention,
        detection,
        detectionTables,
        verdictBy,
        rpnBands,
        priorityTable,
        matrix,
        riskClasses,
        families,
        drivers);
  }

  /** Null for detection in a scheme of two factors. */
  public @Nullable Scale scale(Factor factor) {
    return switch (factor) {
      case SEVERITY -> severity;
      case OCCURRENCE -> occurrence;
      case DETECTION -> detection;
    };
  }

  /** The factors that a risk needs for a verdict. */
  public List<Factor> factors() {
    return detection == null
        ? List.of(Factor.SEVERITY, Factor.OCCURRENCE)
        : List.of(Factor.values());
  }

  public boolean hasRpn() {
    return !rpnBands.isEmpty();
  }

  public Optional<OccurrenceTable> occurrenceTable(Likelihood.Form form) {
    return occurrenceTables.stream().filter(table -> table.form() == form).findFirst();
  }

  /** The class with this id, else the default; null in a scheme without risk classes. */
  public @Nullable RiskClass riskClass(@Nullable String id) {
    for (RiskClass each : riskClasses) {
      if (each.id().equals(id)) {
        return each;
      }
    }
    return riskClasses.isEmpty() ? null : riskClasses.get(0);
  }
}
