package dev.faultline.internal.formats.sheet.scales;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Works out what a sheet's rating words count as from its own scores. Healthcare forms, for one,
 * count "minor" to "catastrophic" as 1 to 4, and print no legend.
 */
final class ScoredWords {
  private static final int HIGHEST_RANK = 5;

  private record Word(Factor factor, String key) {}

  /** Words whose ranks multiply to a score, once any ratings given as numbers are divided out. */
  private record Product(List<Word> words, double score) {}

  private final Map<Word, String> spellings = new LinkedHashMap<>();
  private final Set<Product> products = new HashSet<>();
  private final List<Map<Word, Integer>> solutions = new ArrayList<>();

  private ScoredWords() {}

  /** None unless just one set of ranks gives every score, and it is not the usual one. */
  static List<Legend> legends(Table table) {
    ScoredWords words = new ScoredWords();
    int column = scoreColumn(table);
    if (column < 0 || !words.gather(table, column) || words.spellings.isEmpty()) {
      return List.of();
    }
    words.search(List.copyOf(words.spellings.keySet()), new HashMap<>());
    return words.solutions.size() != 1 || words.isUsual(words.solutions.get(0))
        ? List.of()
        : words.legends(words.solutions.get(0), table.headingAddress(column));
  }

  private static int scoreColumn(Table table) {
    return Arrays.stream(
            table.columns(meaning -> meaning == Meaning.RPN || meaning == Meaning.EXTRA))
        .filter(
            column ->
                table.meaning(column) == Meaning.RPN
                    || Heading.ofExact(table.heading(column)).has(Concept.SCORE))
        .findFirst()
        .orElse(-1);
  }

  /** False where the sheet has more different words than a short scale would. */
  private boolean gather(Table table, int scores) {
    for (Line line : table.lines()) {
      double score = Numerals.whole(line.cell(scores));
      Map<Word, String> worded = new LinkedHashMap<>();
      for (Factor factor : Factor.values()) {
        Cell cell = line.cell(table.column(Meaning.of(factor)));
        int rank = table.has(Meaning.of(factor)) ? Numerals.rank(cell) : 1;
        if (rank > 0) {
          score /= rank;
        } else if (Phrases.levelIn(cell.text()) > 0) {
          worded.put(new Word(factor, Words.key(cell.text())), cell.text());
        } else {
          score = 0;
        }
      }
      if (score > 0 && !worded.isEmpty()) {
        worded.forEach(spellings::putIfAbsent);
        products.add(new Product(List.copyOf(worded.keySet()), score));
      }
      if (spellings.size() > HIGHEST_RANK * Factor.values().length) {
        return false;
      }
    }
    return true;
  }

  private void search(List<Word> open, Map<Word, Integer> ranks) {
    if (open.isEmpty()) {
      solutions.add(Map.copyOf(ranks));
      return;
    }
    Word word = open.get(0);
    for (int rank = 1; rank <= HIGHEST_RANK && solutions.size() < 2; rank++) {
      if (keepsOrder(word, rank, ranks)) {
        ranks.put(word, rank);
        if (products.stream().allMatch(product -> couldGive(product, ranks))) {
          search(open.subList(1, open.size()), ranks);
        }
        ranks.remove(word);
      }
    }
  }

  /** Detection is worded both ways, so its words may fall in any order. */
  private boolean keepsOrder(Word word, int rank, Map<Word, Integer> ranks) {
    return ranks.entrySet().stream()
        .filter(other -> other.getKey().factor() == word.factor())
        .allMatch(
            other ->
                other.getValue() != rank
                    && (word.factor() == Factor.DETECTION
                        || (levelOf(word) - levelOf(other.getKey())) * (rank - other.getValue())
                            >= 0));
  }

  private static boolean couldGive(Product product, Map<Word, Integer> ranks) {
    int known = 1;
    for (Word word : product.words()) {
      known *= ranks.getOrDefault(word, 1);
    }
    return ranks.keySet().containsAll(product.words())
        ? known == product.score()
        : product.score() % known == 0;
  }

  /** Whether the words count as they do with no legend, on a scale of 5 or of 3. */
  private boolean isUsual(Map<Word, Integer> ranks) {
    return ranks.entrySet().stream().allMatch(each -> each.getValue() == badnessOf(each.getKey()))
        || ranks.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue() == badnessOf(each.getKey()) - 1
                        && each.getValue() <= 3
                        && Math.abs(levelOf(each.getKey()) - 3) < 2);
  }

  private int badnessOf(Word word) {
    return word.factor() == Factor.DETECTION ? HIGHEST_RANK + 1 - levelOf(word) : levelOf(word);
  }

  private int levelOf(Word word) {
    return Phrases.levelIn(requireNonNull(spellings.get(word)));
  }

  private List<Legend> legends(Map<Word, Integer> ranks, String address) {
    int top = Math.max(3, Collections.max(ranks.values()));
    Map<Factor, List<Legend.Step>> steps = new EnumMap<>(Factor.class);
    ranks.forEach(
        (word, rank) ->
            steps
                .computeIfAbsent(word.factor(), any -> unnamedSteps(top))
                .set(
                    rank - 1,
                    new Legend.Step(rank.toString(), requireNonNull(spellings.get(word)), "")));
    return steps.entrySet().stream()
        .map(each -> new Legend(each.getKey(), address, each.getValue(), true))
        .toList();
  }

  private static List<Legend.Step> unnamedSteps(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(rank -> new Legend.Step(String.valueOf(rank), "", ""))
        .collect(toCollection(ArrayList::new));
  }
}
