package dev.faultline.internal.server.suggestions;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.Analyses;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class SuggestionRoutes {
  private static final int MOST = 7;

  private final Phrasebooks phrasebooks;
  private final Analyses analyses;

  SuggestionRoutes(Phrasebooks phrasebooks, Analyses analyses) {
    this.phrasebooks = phrasebooks;
    this.analyses = analyses;
  }

  @Operation(
      summary = "Wordings that hold every word typed: those that start so, then the most used")
  @GetMapping("/api/internal/analyses/{id}/suggestions")
  List<String> suggestions(
      @PathVariable String id,
      @RequestParam WordingKind kind,
      @RequestParam(defaultValue = "") String text,
      Caller caller) {
    Scheme scheme = analyses.snapshot(id).analysis().scheme();
    String typed = text.strip();
    boolean browsing = kind == WordingKind.MODE && typed.isEmpty();
    List<String> starters =
        browsing ? typicalModes(scheme, List.of(), any -> true).distinct().toList() : List.of();
    if (!starters.isEmpty()) {
      return starters;
    }
    List<String> words = List.of(lower(typed).split("\\s+"));
    Predicate<String> fits = wording -> !wording.equals(typed) && holdsAll(lower(wording), words);
    Map<String, Integer> uses = phrasebooks.matching(caller, kind, fits);
    if (kind == WordingKind.MODE) {
      typicalModes(scheme, words, fits).forEach(mode -> uses.putIfAbsent(mode, 0));
    }
    Comparator<String> bestFirst =
        Comparator.comparing(
                (String each) -> !each.regionMatches(true, 0, typed, 0, typed.length()))
            .thenComparing(each -> -uses.getOrDefault(each, 0))
            .thenComparing(Comparator.naturalOrder());
    return uses.keySet().stream().sorted(bestFirst).limit(MOST).toList();
  }

  /** The name of a family brings up all of its modes. */
  private static Stream<String> typicalModes(
      Scheme scheme, List<String> words, Predicate<String> fits) {
    return Stream.concat(scheme.families().stream(), scheme.drivers().stream())
        .flatMap(
            tag ->
                tag.typicalModes().stream()
                    .filter(mode -> fits.test(mode) || holdsAll(lower(tag.name()), words)));
  }

  private static boolean holdsAll(String wording, List<String> words) {
    return words.stream().allMatch(wording::contains);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
