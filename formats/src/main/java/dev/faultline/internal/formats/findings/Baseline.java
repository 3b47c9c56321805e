package dev.faultline.internal.formats.findings;

import dev.faultline.internal.core.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings that are known already, so that only new ones fail a check. */
public final class Baseline {
  /** A waiver written into the baseline is how a finding on a plain sheet is waived. */
  private record Entry(String file, String fingerprint, @Nullable String waiver) {}

  private final Map<String, List<Entry>> byFile;

  private Baseline(Stream<Entry> entries) {
    byFile = entries.collect(Collectors.groupingBy(Entry::file));
  }

  /** The findings of an earlier revision of the analysis. */
  public static Baseline of(CheckedFile earlier) {
    return new Baseline(
        earlier.findings().stream()
            .map(each -> new Entry(earlier.name(), each.finding().fingerprint(), null)));
  }

  /** From what {@code check} wrote as JSON or SARIF; empty where the JSON is something else. */
  public static Optional<Baseline> read(@Nullable Object json) {
    if (member(json, "findings") instanceof List) {
      return Optional.of(
          new Baseline(
              FindingsJson.LISTS.values().stream()
                  .flatMap(key -> elements(member(json, key)))
                  .map(
                      each ->
                          entry(
                              member(each, "file"),
                              member(each, "fingerprint"),
                              member(each, "waiver")))));
    }
    if (member(json, "runs") instanceof List) {
      return Optional.of(
          new Baseline(
              elements(member(json, "runs"))
                  .flatMap(run -> elements(member(run, "results")))
                  .map(
                      each ->
                          entry(
                              member(member(each, "properties"), "file"),
                              member(member(each, "partialFingerprints"), Sarif.FINGERPRINT),
                              null))));
    }
    return Optional.empty();
  }

  private static Entry entry(
      @Nullable Object file, @Nullable Object fingerprint, @Nullable Object waiver) {
    if (!(file instanceof String name && fingerprint instanceof String print)) {
      throw new BadInputException(
          "a finding lacks its file or fingerprint. Make the baseline with: faultline check --format json");
    }
    return new Entry(
        name, print, waiver instanceof String reason && !reason.isBlank() ? reason : null);
  }

  private static @Nullable Object member(@Nullable Object json, String key) {
    return json instanceof Map<?, ?> object ? object.get(key) : null;
  }

  private static Stream<?> elements(@Nullable Object json) {
    return json instanceof List<?> list ? list.stream() : Stream.empty();
  }

  /**
   * Each entry accounts for one finding, so a second fault of the same wording is still new.
   *
   * @param alone whether this is the only file checked. It may then have been renamed since.
   */
  public CheckedFile applyTo(CheckedFile file, boolean alone) {
    Map<String, Deque<Entry>> unused =
        entriesFor(file.name(), alone).stream()
            .collect(
                Collectors.groupingBy(
                    Entry::fingerprint, Collectors.toCollection(ArrayDeque::new)));
    List<PlacedFinding> findings = new ArrayList<>();
    for (PlacedFinding placed : file.findings()) {
      Deque<Entry> entries = unused.get(placed.finding().fingerprint());
      Entry entry = entries == null ? null : entries.poll();
      String waiver = entry == null ? null : entry.waiver();
      findings.add(
          new PlacedFinding(
              waiver == null ? placed.finding() : placed.finding().waived(waiver),
              placed.location(),
              placed.line(),
              entry != null));
    }
    return new CheckedFile(file.name(), findings, file.notices(), file.problem());
  }

  /** By path; else by name, where only one file has it. */
  private List<Entry> entriesFor(String path, boolean alone) {
    List<Entry> exact = byFile.get(path);
    if (exact != null) {
      return exact;
    }
    List<String> candidates =
        byFile.keySet().stream()
            .filter(other -> (alone && byFile.size() == 1) || nameIn(other).equals(nameIn(path)))
            .toList();
    return candidates.size() == 1 ? byFile.getOrDefault(candidates.get(0), List.of()) : List.of();
  }

  private static String nameIn(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }
}
