package dev.faultline.internal.core.net;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A link that wordings suggest: an effect or a cause that links to nothing reads the same as a
 * failure mode of another item.
 *
 * @param namings the lower's effects and the upper's causes that would carry the link
 * @param certain false where the wording fits several modes, and the tree does not say which
 */
public record Match(Failure lower, Failure upper, List<Naming> namings, boolean certain) {
  /** A wording that fits more modes than this says nothing about which is meant. */
  private static final int MOST_CANDIDATES = 4;

  /** An effect or a cause, and the mode that it reads like. */
  public record Naming(Node end, NodeId target) {}

  /** In worksheet order; an edge that both of its ends suggest stands once. */
  public static List<Match> allIn(Analysis analysis) {
    List<Failure> failures = Failure.allIn(analysis);
    Map<String, Namesakes> byWording = new HashMap<>();
    for (Failure failure : failures) {
      String key = Wordings.key(failure.mode().text());
      if (key.codePoints().anyMatch(Character::isLetter)) {
        byWording.computeIfAbsent(key, each -> new Namesakes()).add(failure);
      }
    }
    Map<List<NodeId>, Match> matches = new LinkedHashMap<>();
    for (Failure failure : failures) {
      for (Node end : failure.mode().children()) {
        Namesakes namesakes = byWording.get(Wordings.key(end.text()));
        if (namesakes != null && end.get(Cause.LINKED_MODES) == null) {
          for (Match match : suggestedBy(end, failure, namesakes.fitting(end, failure))) {
            matches.merge(List.of(match.lower.id(), match.upper.id()), match, Match::and);
          }
        }
      }
    }
    return List.copyOf(matches.values());
  }

  private static List<Match> suggestedBy(Node end, Failure own, List<Failure> candidates) {
    if (candidates.size() > MOST_CANDIDATES) {
      return List.of();
    }
    return candidates.stream()
        .map(
            other ->
                new Match(
                    end instanceof Effect ? own : other,
                    end instanceof Effect ? other : own,
                    List.of(new Naming(end, other.id())),
                    candidates.size() == 1))
        .toList();
  }

  private Match and(Match other) {
    List<Naming> both = Stream.concat(namings.stream(), other.namings.stream()).toList();
    return new Match(lower, upper, both, certain || other.certain);
  }

  /** The modes of one wording, indexed so that a very common one costs no more than a rare one. */
  private static final class Namesakes {
    private final List<Failure> all = new ArrayList<>(1);
    private final Map<Object, List<Failure>> byPlace = new HashMap<>();

    private record In(NodeId item) {}

    private record InPartOf(NodeId item) {}

    private record InItemNamed(String key) {}

    void add(Failure failure) {
      all.add(failure);
      List<Item> items = failure.items();
      file(new In(failure.item().id()), failure);
      file(new InItemNamed(Wordings.key(failure.item().name())), failure);
      if (items.size() > 1) {
        file(new InPartOf(items.get(items.size() - 2).id()), failure);
      }
    }

    private void file(Object place, Failure failure) {
      byPlace.computeIfAbsent(place, each -> new ArrayList<>(1)).add(failure);
    }

    /** Those of the element that a cause names, else of the next level in the tree, else any. */
    List<Failure> fitting(Node end, Failure own) {
      List<Item> items = own.items();
      List<Object> places = new ArrayList<>();
      String element = end.get(Cause.ELEMENT);
      if (element != null) {
        places.add(new InItemNamed(Wordings.key(element)));
      }
      if (end instanceof Cause) {
        places.add(new InPartOf(own.item().id()));
      } else if (items.size() > 1) {
        places.add(new In(items.get(items.size() - 2).id()));
      }
      return Stream.concat(
              places.stream().map(place -> byPlace.getOrDefault(place, List.of())), Stream.of(all))
          .map(some -> elsewhere(some, own))
          .filter(some -> !some.isEmpty())
          .findFirst()
          .orElse(List.of());
    }

    private static List<Failure> elsewhere(List<Failure> some, Failure own) {
      return some.stream()
          .filter(other -> !other.item().id().equals(own.item().id()))
          .limit(MOST_CANDIDATES + 1L)
          .toList();
    }
  }
}
