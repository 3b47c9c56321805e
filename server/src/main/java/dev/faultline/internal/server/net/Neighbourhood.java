package dev.faultline.internal.server.net;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Inheritance;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.scheme.Scale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modes within two links of one mode, a few on each level, and the edges between them. */
record Neighbourhood(List<NetCard> cards, List<NetEdge> edges) {
  private static final int REACH = 2;
  private static final int MOST_ON_A_LEVEL = 5;

  /**
   * A mode in the graph.
   *
   * @param level how many links above the chosen mode it stands; below, less than 0
   * @param endEffect for a mode directly above that inherits nothing, the effect that it is rated
   *     by
   */
  record NetCard(NetMode mode, int level, @Nullable String endEffect) {}

  record NetEdge(NodeId lower, NodeId upper) {}

  static Neighbourhood of(Failure focus, Assessor assessor) {
    FailureNet net = assessor.net();
    Map<NodeId, Failure> shown = new LinkedHashMap<>(Map.of(focus.id(), focus));
    List<NetCard> cards =
        new ArrayList<>(List.of(new NetCard(NetMode.of(focus, assessor), 0, null)));
    for (int way : List.of(1, -1)) {
      List<Failure> reached = List.of(focus);
      for (int steps = 1; steps <= REACH; steps++) {
        Stream<Failure> next =
            reached.stream()
                .flatMap(
                    each -> (way > 0 ? net.above(each.mode()) : net.below(each.mode())).stream());
        reached = take(way > 0 ? next.sorted(severestFirst(assessor)) : next, shown);
        for (Failure failure : reached) {
          int level = way * steps;
          cards.add(
              new NetCard(
                  NetMode.of(failure, assessor),
                  level,
                  level == 1 ? endEffectOf(failure, assessor) : null));
        }
      }
    }
    List<NetEdge> edges = new ArrayList<>();
    for (Failure lower : shown.values()) {
      net.above(lower.mode()).stream()
          .filter(upper -> shown.containsKey(upper.id()))
          .forEach(upper -> edges.add(new NetEdge(lower.id(), upper.id())));
    }
    return new Neighbourhood(cards, edges);
  }

  private static @Nullable String endEffectOf(Failure upper, Assessor assessor) {
    Inheritance inheritance = requireNonNull(assessor.handedDownBy(upper).inheritance());
    return inheritance.origin().id().equals(upper.id()) && !inheritance.effect().isBlank()
        ? inheritance.effect()
        : null;
  }

  private static List<Failure> take(Stream<Failure> candidates, Map<NodeId, Failure> shown) {
    List<Failure> taken = new ArrayList<>();
    for (Iterator<Failure> each = candidates.iterator();
        each.hasNext() && taken.size() < MOST_ON_A_LEVEL; ) {
      Failure failure = each.next();
      if (shown.putIfAbsent(failure.id(), failure) == null) {
        taken.add(failure);
      }
    }
    return taken;
  }

  /** So that the mode which decides the severity is never among those left out. */
  private static Comparator<Failure> severestFirst(Assessor assessor) {
    Scale scale = assessor.analysis().scheme().severity();
    return Comparator.comparingInt(
        upper -> {
          Integer rank = Ratings.rankOn(scale, assessor.handedDownBy(upper).rating());
          return rank == null ? Integer.MIN_VALUE : -scale.badness(rank);
        });
  }
}
