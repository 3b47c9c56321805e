package dev.faultline.internal.core.scheme;

import dev.faultline.internal.core.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The verdict of each severity class at each occurrence level, both by id. */
public record Matrix(Map<String, Map<String, Verdict>> zones) {
  public Matrix {
    Map<String, Map<String, Verdict>> copy = new HashMap<>();
    zones.forEach((severityClass, row) -> copy.put(severityClass, Map.copyOf(row)));
    zones = Map.copyOf(copy);
  }

  public Verdict zone(RankClass severityClass, RankClass occurrenceLevel) {
    return zones
        .getOrDefault(severityClass.id(), Map.of())
        .getOrDefault(occurrenceLevel.id(), Verdict.UNRATED);
  }

  void checkFits(Scale severity, Scale occurrence) {
    List<RankClass> classes = severity.classesWorstFirst();
    List<RankClass> levels = occurrence.classesWorstFirst();
    for (RankClass severityClass : classes) {
      for (RankClass level : levels) {
        if (zone(severityClass, level) == Verdict.UNRATED) {
          throw new BadInputException(
              "the matrix has no verdict for severity "
                  + severityClass.id()
                  + " at occurrence "
                  + level.id()
                  + ".");
        }
      }
    }
    if (zones.size() > classes.size()
        || zones.values().stream().anyMatch(row -> row.size() > levels.size())) {
      throw new BadInputException("the matrix names a class or level that the scales do not have.");
    }
  }
}
