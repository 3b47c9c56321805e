package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.PriorityTable;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one set of ratings through a scheme's tables, and words the reason. */
final class Judgement {
  private record Ruling(Verdict verdict, String reason) {}

  private final Scheme scheme;
  private final @Nullable RiskClass riskClass;
  private final Ratings ratings;
  private final @Nullable Integer severity;
  private final @Nullable Integer occurrence;
  private final @Nullable Integer detection;

  Judgement(Scheme scheme, @Nullable RiskClass riskClass, Ratings ratings) {
    this.scheme = scheme;
    this.riskClass = riskClass;
    this.ratings = ratings;
    severity = Ratings.rankOn(scheme.severity(), ratings.severity());
    occurrence = Ratings.rankOn(scheme.occurrence(), ratings.occurrence());
    detection = Ratings.rankOn(scheme.detection(), ratings.detection());
  }

  /**
   * Gives the figures and the verdict.
   *
   * @param withheld why no verdict may be given, or null
   */
  Evaluation evaluate(@Nullable String withheld) {
    if (severity == null
        || occurrence == null
        || (detection == null && scheme.detection() != null)) {
      return unrated(null, "Unrated: " + faults() + ".");
    }
    Integer rpn = scheme.hasRpn() ? severity * occurrence * requireNonNullElse(detection, 1) : null;
    if (withheld != null) {
      return unrated(rpn, "No verdict: " + withheld);
    }
    RpnBand band = rpn == null ? null : bandOf(rpn);
    PriorityTable table = scheme.priorityTable();
    PriorityTable.Row row =
        table == null ? null : table.rowFor(severity, occurrence, requireNonNull(detection));
    Ruling ruling =
        switch (scheme.verdictBy()) {
          case ACTION_PRIORITY -> byPriority(requireNonNull(row));
          case RPN -> byBand(requireNonNull(rpn), requireNonNull(band));
          case MATRIX -> byZone(severity, occurrence);
        };
    if (rpn != null) {
      ruling = raisedPastTolerance(ruling, rpn);
    }
    return new Evaluation(
        ratings,
        severity,
        occurrence,
        detection,
        rpn,
        band,
        row == null ? null : row.priority(),
        ruling.verdict(),
        ruling.reason() + appetiteRemark());
  }

  private Evaluation unrated(@Nullable Integer rpn, String reason) {
    return new Evaluation(
        ratings,
        severity,
        occurrence,
        detection,
        rpn,
        null,
        null,
        Verdict.UNRATED,
        reason + appetiteRemark());
  }

  private String faults() {
    List<String> faults = new ArrayList<>();
    for (Factor factor : scheme.factors()) {
      Rating rating = ratings.get(factor);
      Scale scale = requireNonNull(scheme.scale(factor));
      if (rating == null) {
        faults.add(factor.words() + " is missing");
      } else if (Ratings.rankOn(scale, rating) == null) {
        faults.add(factor.words() + " is \"" + rating + "\", but " + scale.extent());
      }
    }
    return String.join("; ", faults);
  }

  private RpnBand bandOf(int rpn) {
    return scheme.rpnBands().stream()
        .filter(band -> band.rpns().contains(rpn))
        .findFirst()
        .orElseThrow();
  }

  private Ruling byPriority(PriorityTable.Row row) {
    return new Ruling(
        row.priority().verdict(),
        row.priority()
            + ": severity "
            + severity
            + ", occurrence "
            + occurrence
            + " and detection "
            + detection
            + " fall in the Action Priority block S "
            + row.severity()
            + ", O "
            + row.occurrence()
            + ", D "
            + row.detection()
            + ".");
  }

  private Ruling byBand(int rpn, RpnBand band) {
    String product = severity + " x " + occurrence + (detection == null ? "" : " x " + detection);
    return new Ruling(
        band.verdict(),
        "RPN "
            + rpn
            + " ("
            + product
            + ") is in the "
            + band.name()
            + " band, "
            + band.rpns()
            + ".");
  }

  private Ruling byZone(int severityRank, int occurrenceRank) {
    RankClass severityClass = scheme.severity().classOf(severityRank);
    RankClass level = scheme.occurrence().classOf(occurrenceRank);
    Verdict zone = requireNonNull(scheme.matrix()).zone(severityClass, level);
    return new Ruling(
        zone,
        "Severity class "
            + severityClass.id()
            + " ("
            + severityClass.name()
            + ") at occurrence level "
            + level.id()
            + " ("
            + level.name()
            + ") is in the matrix zone \""
            + zone.words()
            + "\".");
  }

  private Ruling raisedPastTolerance(Ruling ruling, int rpn) {
    if (riskClass == null
        || riskClass.tolerates(rpn)
        || ruling.verdict() == Verdict.ACTION_REQUIRED) {
      return ruling;
    }
    String why =
        riskClass.tolerateUpTo() == null
            ? "nothing is tolerated in"
            : "RPN " + rpn + " is past the tolerate limit, " + riskClass.tolerateUpTo() + ", of";
    return new Ruling(
        Verdict.ACTION_REQUIRED,
        ruling.reason()
            + " Raised to action required: "
            + why
            + " risk class "
            + riskClass.name()
            + ".");
  }

  private String appetiteRemark() {
    return ratings.beyondAppetite()
        ? " System impact is beyond the appetite of " + scheme.severityRules().appetite() + "."
        : "";
  }
}
