package dev.faultline.internal.server.net;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.server.store.RiskDifference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What some changes do to initial severities.
 *
 * @param first those that fall come first, so that a long list cannot hide one
 */
public record SeverityShifts(int total, int falling, List<SeverityShift> first) {
  public static final SeverityShifts NONE = new SeverityShifts(0, 0, List.of());

  private static final int MOST_LISTED = 50;

  /**
   * Some risks of one mode, from one severity to another.
   *
   * @param falls whether it gets milder, or is no longer known
   */
  public record SeverityShift(
      ModeName name, @Nullable Rating from, @Nullable Rating to, int risks, boolean falls) {}

  private record Key(ModeName name, @Nullable Rating from, @Nullable Rating to) {}

  static SeverityShifts between(Assessor before, Assessor after) {
    RiskDifference difference = RiskDifference.between(before, after);
    Map<NodeId, Risk> former = new HashMap<>();
    for (Risk risk : difference.before()) {
      former.put(risk.id(), risk);
    }
    Map<Key, Integer> counts = new LinkedHashMap<>();
    for (Risk risk : difference.after()) {
      Risk was = former.getOrDefault(risk.id(), former.get(risk.mode().id()));
      Rating to = after.severityOf(risk).rating();
      Rating from = was == null ? to : before.severityOf(was).rating();
      if (!Objects.equals(from, to)) {
        ModeName name = new ModeName(risk.mode().id(), risk.item().name(), risk.mode().text());
        counts.merge(new Key(name, from, to), 1, Integer::sum);
      }
    }
    Scale scale = after.analysis().scheme().severity();
    List<SeverityShift> all = new ArrayList<>();
    counts.forEach(
        (key, risks) ->
            all.add(new SeverityShift(key.name, key.from, key.to, risks, falls(key, scale))));
    all.sort(Comparator.comparing(shift -> !shift.falls()));
    return new SeverityShifts(
        all.size(),
        (int) all.stream().filter(SeverityShift::falls).count(),
        all.stream().limit(MOST_LISTED).toList());
  }

  private static boolean falls(Key key, Scale scale) {
    Integer from = Ratings.rankOn(scale, key.from);
    Integer to = Ratings.rankOn(scale, key.to);
    return from != null && (to == null || scale.isWorse(from, to));
  }
}
