package dev.faultline.internal.formats.plan;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Merge;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.title.Entries;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plan's title block says that is the plan's own: its phase and its number. */
final class PlanTitle {
  private static final String TICK = "[☒☑✓✔✗✘■●▣√]|\\[[xX]\\]|\\([xX]\\)|\\b[xX]\\b";
  private static final Pattern BOX = Pattern.compile("(" + TICK + ")|[☐□○]|\\[ ?\\]|\\( ?\\)");

  /** A phase that is named or a box, with how far along the title block it stands. */
  private record Token(int row, int column, PlanRow.@Nullable Phase phase, boolean ticked) {}

  private final Grid grid;
  private final List<String> unused = new ArrayList<>();
  private Fields fields = Fields.NONE;

  PlanTitle(Headings headings, Notices notices) {
    grid = headings.grid();
    for (Entries.Entry entry : Entries.above(grid, headings.first())) {
      String value = entry.value().text();
      if (isNumberLabel(entry.label()) && fields.get(Analysis.PLAN_NUMBER) == null) {
        fields = fields.with(Analysis.PLAN_NUMBER, value);
      } else if (!value.isEmpty()
          && phaseOf(BOX.matcher(value).replaceAll(" ")) == null
          && !Caption.of(value).isOnly(PlanWord.FORM_NAME)) {
        unused.add(entry.label().isEmpty() ? value : entry.label());
      }
    }
    List<Token> tokens = new ArrayList<>();
    for (int row = 0; row < headings.first(); row++) {
      for (int column = 0; column < Math.min(grid.width(row), Headings.WIDEST); column++) {
        addTokens(row, column, tokens);
        if (fields.get(Analysis.PLAN_NUMBER) == null && isNumberLabel(grid.text(row, column))) {
          fields = fields.with(Analysis.PLAN_NUMBER, numberNear(row, column));
        }
      }
    }
    readPhase(tokens, notices);
  }

  Fields fields() {
    return fields;
  }

  /** The labels, or the texts, of all else that is filled in. */
  List<String> unused() {
    return unused.stream()
        .filter(
            text ->
                !isNumberLabel(text)
                    && !text.equals(fields.get(Analysis.PLAN_NUMBER))
                    && !BOX.matcher(text).matches())
        .toList();
  }

  private static boolean isNumberLabel(String label) {
    Caption words = Caption.of(label);
    return words.has(PlanWord.FORM_NAME)
        && words.has(PlanWord.NUMBER)
        && words.isOnly(PlanWord.FORM_NAME, PlanWord.NUMBER)
        && !Numerals.hasDigit(label);
  }

  private String numberNear(int row, int column) {
    Merge label = grid.mergeAt(row, column).orElse(new Merge(row, column, row, column));
    return Stream.of(grid.text(row, label.lastColumn() + 1), grid.text(label.lastRow() + 1, column))
        .filter(text -> Numerals.hasDigit(text) && !text.contains(":") && text.length() < 40)
        .findFirst()
        .orElse("");
  }

  private void addTokens(int row, int column, List<Token> tokens) {
    String text = grid.text(row, column);
    Matcher box = BOX.matcher(text);
    for (int from = 0; from < text.length(); ) {
      boolean found = box.find();
      PlanRow.Phase phase = phaseOf(text.substring(from, found ? box.start() : text.length()));
      if (phase != null) {
        tokens.add(new Token(row, column, phase, false));
      }
      if (found) {
        tokens.add(new Token(row, column, null, box.group(1) != null));
      }
      from = found ? box.end() : text.length();
    }
  }

  /** Null unless the text names one phase, and says nothing else but "control plan" or "phase". */
  private static PlanRow.@Nullable Phase phaseOf(String text) {
    Caption words = Caption.of(text.substring(text.lastIndexOf(':') + 1));
    boolean labelled =
        !text.contains(":")
            || Caption.of(text.substring(0, text.lastIndexOf(':')))
                .has(PlanWord.PHASE, PlanWord.STEP, PlanWord.FORM_NAME);
    return Stream.of(PlanRow.Phase.values())
        .filter(
            phase ->
                labelled
                    && words.has(PlanWord.valueOf(phase.name()))
                    && words.isOnly(
                        PlanWord.valueOf(phase.name()), PlanWord.FORM_NAME, PlanWord.PHASE))
        .findFirst()
        .orElse(null);
  }

  private void readPhase(List<Token> tokens, Notices notices) {
    List<Token> named = tokens.stream().filter(token -> token.phase() != null).toList();
    List<Token> chosen =
        named.stream().map(Token::phase).distinct().count() == 1
            ? named.subList(0, 1)
            : ticked(
                tokens.stream()
                    .filter(token -> named.stream().anyMatch(each -> each.row() == token.row()))
                    .toList());
    if (chosen.size() == 1) {
      fields = fields.with(Analysis.PLAN_PHASE, chosen.get(0).phase());
    } else if (!named.isEmpty()) {
      notices.add(
          grid.address(named.get(0).row(), named.get(0).column()),
          "Which phase is ticked cannot be told from the cells, so the plan has none.");
    }
  }

  /**
   * A box stands before its word or after it: the ends of the list tell which, or else nearness.
   */
  private static List<Token> ticked(List<Token> tokens) {
    List<Token> chosen = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token box = tokens.get(at);
      if (box.ticked()) {
        int before = distance(box, tokens, at - 1);
        int after = distance(box, tokens, at + 1);
        int side =
            before != after
                ? Integer.compare(before, after)
                : tokens.get(0).phase() == null
                    ? 1
                    : tokens.get(tokens.size() - 1).phase() == null || tokens.get(0).column() == 0
                        ? -1
                        : 0;
        if (side != 0 && Math.min(before, after) < Integer.MAX_VALUE) {
          chosen.add(tokens.get(at + side));
        }
      }
    }
    return chosen;
  }

  private static int distance(Token box, List<Token> tokens, int at) {
    boolean word =
        at >= 0
            && at < tokens.size()
            && tokens.get(at).phase() != null
            && tokens.get(at).row() == box.row();
    return word ? Math.abs(tokens.get(at).column() - box.column()) : Integer.MAX_VALUE;
  }
}
