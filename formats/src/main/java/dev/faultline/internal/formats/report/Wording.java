package dev.faultline.internal.formats.report;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.report.content.Cell;
import dev.faultline.internal.formats.report.content.Table;
import dev.faultline.internal.formats.report.content.Table.Column;
import dev.faultline.internal.formats.report.content.Table.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the report writes figures, and names what they belong to. */
final class Wording {
  static final String NONE = "–";
  private static final MathContext SHOWN = new MathContext(5);

  /** Other sections only name a risk; the worksheet has all of its text. */
  private static final int LONGEST_NAME = 200;

  private Wording() {}

  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  static String of(@Nullable Keyword choice) {
    return choice == null
        ? NONE
        : choice.words().substring(0, 1).toUpperCase(Locale.ROOT) + choice.words().substring(1);
  }

  static String of(RankClass rankClass) {
    return rankClass.id() + " " + rankClass.name();
  }

  static String number(@Nullable Double value) {
    return value == null
        ? NONE
        : Numbers.exact(BigDecimal.valueOf(value).round(SHOWN).doubleValue());
  }

  static String percent(double share) {
    return Math.round(share * 100) + "%";
  }

  static Cell verdict(Verdict verdict) {
    String word =
        switch (verdict) {
          case ACTION_REQUIRED -> "Required";
          case ACTION_RECOMMENDED -> "Recommended";
          case ACCEPTABLE, UNRATED -> of(verdict);
        };
    return Cell.of(word).marked(verdict);
  }

  static Table key() {
    List<Cell> marks = Stream.of(Verdict.values()).map(v -> Cell.of(of(v)).marked(v)).toList();
    return new Table(Role.KEY, Collections.nCopies(marks.size(), Column.label("")), List.of(marks));
  }

  /** Mode and cause, over the item. */
  static Cell risk(Risk risk) {
    return Cell.of(modeAndCause(risk)).noted(name(risk.item().name()));
  }

  static String modeAndCause(Risk risk) {
    String cause = name(risk.ofCause(Node.TEXT));
    return mode(risk.mode()) + (cause.isEmpty() ? "" : " / " + cause);
  }

  static String mode(FailureMode mode) {
    return mode.text().isBlank() ? "(no wording)" : name(mode.text());
  }

  static String name(@Nullable String text) {
    return shortened(requireNonNullElse(text, ""), LONGEST_NAME);
  }

  static String shortened(String text, int longest) {
    String line = text.strip().replaceAll("\\s+", " ");
    if (line.codePointCount(0, line.length()) <= longest) {
      return line;
    }
    int end = line.offsetByCodePoints(0, longest);
    int space = line.lastIndexOf(' ', end);
    return line.substring(0, space > end / 2 ? space : end) + "…";
  }
}
