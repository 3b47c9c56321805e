package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.cells.Tags;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a mode's effects with their severities. */
final class EffectReader {
  /** The effects that one line states, and the risks whose lines they stand beside. */
  static final class Stated {
    /** Where the wording stands, which by ditto can be above. */
    final Line worded;

    final Line line;
    final RiskLines risk;
    @Nullable Line rated;
    List<Draft> drafts = List.of();

    Stated(Line line, Line worded, RiskLines risk) {
      this.line = line;
      this.worded = worded;
      this.risk = risk;
    }
  }

  private final Sheet sheet;
  private final int[] wordings;
  private final int[] ratings;
  private final int severity;
  private final Map<Integer, Field<Rating>> criteria = new HashMap<>();

  /** Most rows repeat the effect of the row above. */
  private @Nullable Draft lastKnown;

  private @Nullable Draft lastMode;

  EffectReader(Sheet sheet) {
    this.sheet = sheet;
    wordings = sheet.table().columns(Meaning::isEffect);
    ratings =
        sheet
            .table()
            .columns(
                meaning ->
                    meaning == Meaning.SEVERITY
                        || meaning == Meaning.CRITERION
                        || meaning == Meaning.SATISFACTION);
    severity = sheet.column(Meaning.SEVERITY);
    for (int column : sheet.table().columns(meaning -> meaning == Meaning.CRITERION)) {
      String heading = sheet.table().heading(column);
      String id =
          Tags.criterion(heading, sheet.scales().scheme())
              .orElse(heading.isBlank() ? sheet.table().letters(column) : heading);
      Field<Rating> field = Effect.CRITERIA.field(id);
      criteria.put(
          column,
          criteria.containsValue(field)
              ? Effect.CRITERIA.field(id + " " + sheet.table().letters(column))
              : field);
    }
  }

  boolean isWorded(Line line, boolean own) {
    return holds(line, wordings, own);
  }

  boolean isRated(Line line, boolean own) {
    return holds(line, ratings, own);
  }

  private static boolean holds(Line line, int[] columns, boolean own) {
    for (int column : columns) {
      Cell cell = line.cell(column);
      if ((!cell.text().isEmpty() || cell.isUncomputed()) && !(own && line.isCarried(column))) {
        return true;
      }
    }
    return false;
  }

  @Nullable Rating severityOf(Stated stated) {
    return stated.rated == null
        ? null
        : sheet.scales().peek(Factor.SEVERITY, stated.rated.cell(severity));
  }

  /**
   * Adds the effects to the mode, unless it has the same wording with the same severity already.
   */
  void draft(Stated stated, Draft mode) {
    List<Draft> drafts = new ArrayList<>(1);
    if (!draftListed(stated, mode, drafts)) {
      for (int column : wordings) {
        String text = stated.worded.cell(column).text();
        if (!text.isEmpty() && !Phrases.isStroke(text)) {
          drafts.add(known(mode, rated(effect(stated, column, text), stated.rated)));
        }
      }
    }
    if (drafts.isEmpty() && stated.rated != null) {
      drafts.add(known(mode, rated(effect(stated, -1, ""), stated.rated)));
    }
    stated.drafts = drafts;
  }

  /** One cell that lists effects, beside one that lists a severity for each. */
  private boolean draftListed(Stated stated, Draft mode, List<Draft> drafts) {
    if (wordings.length != 1 || ratings.length != 1 || stated.rated == null) {
      return false;
    }
    List<Integer> ranks = Numerals.ranksByLine(stated.rated.cell(severity));
    List<String> texts =
        ranks.size() < 2 || !ranks.stream().allMatch(sheet.scales().scheme().severity()::contains)
            ? List.of()
            : Phrases.entries(stated.worded.cell(wordings[0]).text(), ranks.size());
    for (int at = 0; at < texts.size(); at++) {
      Draft effect = effect(stated, wordings[0], texts.get(at));
      effect.set(Effect.SEVERITY, Rating.of(ranks.get(at)));
      drafts.add(known(mode, effect));
    }
    return !texts.isEmpty();
  }

  private Draft effect(Stated stated, int column, String text) {
    Draft effect = new Draft(Kind.EFFECT, stated.line, column, text);
    if (column >= 0) {
      effect.set(
          Effect.LEVEL,
          switch (sheet.table().meaning(column)) {
            case LOCAL_EFFECT -> Effect.Level.LOCAL;
            case NEXT_EFFECT -> Effect.Level.NEXT;
            case END_EFFECT -> Effect.Level.END;
            default -> null;
          });
    }
    return effect;
  }

  private Draft rated(Draft effect, @Nullable Line line) {
    for (int at = 0; line != null && at < ratings.length; at++) {
      int column = ratings[at];
      // Of several scales, one that does not apply is often marked so.
      if (ratings.length == 1 || !sheet.unlessPlaceholder(line, column).isEmpty()) {
        Field<Rating> field =
            column == severity
                ? Effect.SEVERITY
                : criteria.getOrDefault(column, Effect.SATISFACTION);
        effect.set(field, sheet.scales().read(Factor.SEVERITY, line, column));
      }
    }
    return effect;
  }

  private Draft known(Draft mode, Draft effect) {
    Draft last = lastKnown;
    if (last != null && mode.equals(lastMode) && isSame(last, effect)) {
      return last;
    }
    String key =
        wordings.length > 1 || ratings.length > 1
            ? effect.fields.toString()
            : effect.text() + '\0' + effect.fields.get(Effect.SEVERITY);
    Draft known = mode.find(Kind.EFFECT, key);
    lastMode = mode;
    lastKnown = known != null ? known : mode.add(key, effect);
    return lastKnown;
  }

  private boolean isSame(Draft one, Draft other) {
    return wordings.length <= 1
        && ratings.length <= 1
        && one.text().equals(other.text())
        && Objects.equals(one.fields.get(Effect.SEVERITY), other.fields.get(Effect.SEVERITY));
  }
}
