package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the lines of one failure mode into its effects and causes. */
final class ChainReader {
  private final Sheet sheet;
  private final EffectReader effects;
  private final CauseReader causes;
  private final Pairing pairing;

  ChainReader(Sheet sheet) {
    this.sheet = sheet;
    effects = new EffectReader(sheet);
    causes = new CauseReader(sheet);
    pairing = new Pairing(sheet);
  }

  void read(Draft mode, List<RiskLines> risks) {
    List<List<EffectReader.Stated>> beside = new ArrayList<>(risks.size());
    List<EffectReader.Stated> stated = new ArrayList<>(1);
    for (RiskLines risk : risks) {
      beside.add(effectsBeside(risk, stated));
    }
    shareSeverities(stated);
    noteBlankSeverity(risks.get(0), stated);
    Set<Draft> distinct = new LinkedHashSet<>();
    boolean aligned = true;
    for (EffectReader.Stated each : stated) {
      effects.draft(each, mode);
      distinct.addAll(each.drafts);
      aligned &= each.line.equals(each.risk.first());
    }
    List<Draft> all = List.copyOf(distinct);
    Rating worst = pairing.worstOf(all);
    for (int at = 0; at < risks.size(); at++) {
      RiskLines risk = risks.get(at);
      List<Draft> own = risks.size() == 1 ? all : draftsOf(beside.get(at));
      if (at > 0 && sheet.blanksMeanDitto(risk.first())) {
        risk.inheritFrom(risks.get(at - 1), pairing.worstOf(own), sheet);
        noteRatedAgain(risk, risks.get(at - 1));
      }
      Draft cause = causes.read(risk, mode);
      if (cause != null) {
        pairing.weigh(
            risk, cause, own.isEmpty() ? unstated(risk, mode, all) : own, all, worst, aligned);
      }
    }
  }

  /** It may have been meant as a ditto, so the reason for not taking it as one is given. */
  private void noteBlankSeverity(RiskLines first, List<EffectReader.Stated> stated) {
    int column = sheet.column(Meaning.SEVERITY);
    boolean otherwiseRated = first.occurrence != null && first.detection != null;
    if (otherwiseRated
        && column >= 0
        && sheet.blanksMeanDitto(first.first())
        && stated.stream().allMatch(each -> each.rated == null)) {
      sheet
          .notices()
          .addOnce(
              "no severity",
              sheet.table().address(first.first(), column),
              "severity is blank, so this risk is unrated: a rating is never taken from another failure mode.");
    }
  }

  private void noteRatedAgain(RiskLines risk, RiskLines above) {
    boolean sameCause =
        risk.cause != null
            && above.cause != null
            && risk.first().ownText(sheet.column(Meaning.CAUSE)).isEmpty()
            && risk.lines.stream()
                .allMatch(line -> line.ownText(sheet.column(Meaning.CAUSE)).isEmpty());
    if (sameCause
        && !effects.isWorded(risk.first(), true)
        && !effects.isRated(risk.first(), true)) {
      sheet
          .notices()
          .addOnce(
              "rated again",
              risk.first().address(),
              "This row rates the cause above it again, and is read as a risk of its own.");
    }
  }

  /** A risk with no effect must not take a severity from another run of its mode's rows. */
  private List<Draft> unstated(RiskLines risk, Draft mode, List<Draft> all) {
    if (!all.isEmpty() && sheet.blanksMeanDitto(risk.first())) {
      return all;
    }

    if (!mode.startsWith(Kind.EFFECT)) {
      return List.of();
    }
    Draft blank = mode.find(Kind.EFFECT, "");
    return List.of(
        blank != null ? blank : mode.add("", new Draft(Kind.EFFECT, risk.first(), -1, "")));
  }

  private static List<Draft> draftsOf(List<EffectReader.Stated> stated) {
    return stated.size() == 1
        ? stated.get(0).drafts
        : stated.stream().flatMap(each -> each.drafts.stream()).distinct().toList();
  }

  /** Those that the risk's lines state, after the one that reaches down into its first line. */
  private List<EffectReader.Stated> effectsBeside(
      RiskLines risk, List<EffectReader.Stated> stated) {
    List<EffectReader.Stated> beside = new ArrayList<>(1);
    for (Line line : risk.lines) {
      EffectReader.Stated above = stated.isEmpty() ? null : stated.get(stated.size() - 1);
      boolean own = above != null;
      if (effects.isWorded(line, own) || effects.isRated(line, own)) {
        boolean ditto =
            above != null && !effects.isWorded(line, false) && sheet.blanksMeanDitto(line);
        EffectReader.Stated next =
            new EffectReader.Stated(line, above != null && ditto ? above.worded : line, risk);
        next.rated = effects.isRated(line, false) ? line : null;
        if (above != null && ditto && above.rated == null && above.risk.equals(risk)) {
          above.rated = line;
        } else {
          stated.add(next);
          beside.add(next);
        }
      } else if (above != null && beside.isEmpty() && sheet.blanksMeanDitto(line)) {
        beside.add(above);
      }
    }
    return beside;
  }

  /** One severity often stands for a list of effects, written beside the first or the last. */
  private void shareSeverities(List<EffectReader.Stated> stated) {
    EffectReader.Stated source = null;
    for (EffectReader.Stated each : stated) {
      source = source == null && each.rated != null ? each : source;
    }
    for (int at = 0; source != null && at < stated.size(); at++) {
      EffectReader.Stated each = stated.get(at);
      if (each.rated != null) {
        source = each;
      } else if (sheet.blanksMeanDitto(each.line) && takesSeverity(each, source)) {
        each.rated = source.rated;
      }
    }
  }

  private boolean takesSeverity(EffectReader.Stated each, EffectReader.Stated source) {
    RiskLines risk = each.risk;
    if (risk.equals(source.risk)
        || !each.line.equals(risk.first())
        || risk.rpnConfirms(effects.severityOf(source), sheet)) {
      return true;
    }
    boolean ditto =
        risk.rpn == null
            && !sheet.table().has(Meaning.RPN)
            && each.line.ownText(sheet.column(Meaning.MODE)).isEmpty();
    if (ditto && sheet.table().has(Meaning.SEVERITY)) {
      sheet.noteOnce(
          "shared severity",
          each.line,
          sheet.column(Meaning.SEVERITY),
          "severity is blank, and is taken from another effect of the same failure mode.");
    }
    return ditto;
  }

  void finish() {
    pairing.settle();
  }
}
