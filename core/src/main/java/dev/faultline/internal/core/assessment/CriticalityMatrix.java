package dev.faultline.internal.core.assessment;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.scheme.Matrix;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Failure modes by severity class and by how likely or how critical they are.
 *
 * @param classes the columns, worst first
 * @param rows worst first
 * @param unplaced the modes that lack a class, or what the rows go by
 */
public record CriticalityMatrix(
    List<RankClass> classes, List<Row> rows, List<AssessedMode> unplaced) {
  /** One occurrence level or one decade of criticality numbers, with a cell for each class. */
  public record Row(String label, List<Cell> cells) {}

  /** Its zone is null in the quantitative matrix, and in a scheme without zones. */
  public record Cell(@Nullable Verdict zone, List<AssessedMode> modes) {}

  /** Severity class against occurrence level. */
  public static CriticalityMatrix qualitative(Scheme scheme, List<AssessedMode> modes) {
    Matrix zones = scheme.matrix();
    List<RankClass> classes = scheme.severity().classesWorstFirst();
    List<Row> rows = new ArrayList<>();
    for (RankClass level : scheme.occurrence().classesWorstFirst()) {
      List<AssessedMode> atLevel = where(modes, mode -> level.equals(mode.occurrenceLevel()));
      List<Cell> cells =
          classes.stream()
              .map(
                  each ->
                      new Cell(
                          zones == null ? null : zones.zone(each, level), inClass(atLevel, each)))
              .toList();
      rows.add(new Row(level.id() + " " + level.name(), cells));
    }
    return new CriticalityMatrix(
        classes,
        rows,
        where(modes, mode -> mode.severityClass() == null || mode.occurrenceLevel() == null));
  }

  /** Severity class against criticality number, a row for each decade that holds a mode. */
  public static CriticalityMatrix quantitative(Scheme scheme, List<AssessedMode> modes) {
    List<RankClass> classes = scheme.severity().classesWorstFirst();
    Map<BigDecimal, List<AssessedMode>> decades =
        new TreeMap<>(Comparator.<BigDecimal>reverseOrder());
    List<AssessedMode> unplaced = new ArrayList<>();
    for (AssessedMode mode : modes) {
      Double criticality = mode.criticality();
      if (criticality == null || mode.severityClass() == null) {
        unplaced.add(mode);
      } else {
        decades.computeIfAbsent(decadeOf(criticality), decade -> new ArrayList<>()).add(mode);
      }
    }
    List<Row> rows = new ArrayList<>();
    decades.forEach(
        (decade, held) ->
            rows.add(
                new Row(
                    label(decade),
                    classes.stream().map(each -> new Cell(null, inClass(held, each))).toList())));
    return new CriticalityMatrix(classes, rows, unplaced);
  }

  /** The modes of the two worst classes, such as I and II: by class, then by criticality number. */
  public static List<AssessedMode> severestOf(Scheme scheme, List<AssessedMode> modes) {
    return scheme.severity().classesWorstFirst().stream()
        .limit(2)
        .flatMap(each -> inClass(modes, each).stream())
        .toList();
  }

  private static BigDecimal decadeOf(double criticality) {
    BigDecimal value = BigDecimal.valueOf(criticality);
    return criticality == 0
        ? BigDecimal.ZERO
        : BigDecimal.ONE.scaleByPowerOfTen(value.precision() - value.scale() - 1);
  }

  private static String label(BigDecimal decade) {
    return decade.signum() == 0
        ? "0"
        : decade.toPlainString() + " to under " + decade.scaleByPowerOfTen(1).toPlainString();
  }

  private static List<AssessedMode> inClass(List<AssessedMode> modes, RankClass severityClass) {
    return modes.stream()
        .filter(mode -> severityClass.equals(mode.severityClass()))
        .sorted(Comparator.comparingDouble(mode -> -requireNonNullElse(mode.criticality(), -1.0)))
        .toList();
  }

  private static List<AssessedMode> where(List<AssessedMode> modes, Predicate<AssessedMode> test) {
    return modes.stream().filter(test).toList();
  }
}
