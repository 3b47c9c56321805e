package dev.faultline.internal.formats.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.LossStatement;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Guide;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.formats.form.Worksheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The ground rules and the wording of the scales, for people to read. */
public final class ScalesSheet {
  public static final String NAME = "Scales";
  public static final String GROUND_RULES = "Ground rules";

  private static final int[] WIDTHS = {11, 22, 70};

  /** A row of three cells, or of one that takes the whole width. */
  private record Line(Look look, List<String> texts) {}

  private final Analysis analysis;
  private final List<Line> lines = new ArrayList<>();

  public ScalesSheet(Analysis analysis) {
    this.analysis = analysis;
    Scheme scheme = analysis.scheme();
    add(Look.TITLE, scheme.name());
    add(Look.SECTION, GROUND_RULES);
    add(Look.TEXT, requireNonNullElse(analysis.get(Analysis.GROUND_RULES), ""));
    String withheld = analysis.get(Analysis.VERDICTS_WITHHELD);
    if (withheld != null) {
      add(Look.SECTION, "Why no verdicts are given");
      add(Look.TEXT, withheld);
    }
    addLossStatements();
    for (Factor factor : scheme.factors()) {
      addScale(factor, requireNonNull(scheme.scale(factor)));
    }
    SeverityRules rules = scheme.severityRules();
    rules.criteria().forEach(guide -> addGuide("System impact: " + guide.name(), guide));
    if (rules.satisfaction() != null) {
      addGuide(
          rules.satisfaction().name()
              + " (counts where system impact is within "
              + rules.appetite()
              + ")",
          rules.satisfaction());
    }
    scheme.detectionTables().forEach(guide -> addGuide("Detection: " + guide.name(), guide));
    addTags("Families", scheme.families());
    addTags("Drivers", scheme.drivers());
    if (!rules.terms().isEmpty()) {
      add(Look.SECTION, "Terms");
      rules.terms().forEach(term -> add(Look.TEXT, term.term() + ": " + term.meaning()));
    }
  }

  /** Every text that is written on the sheet. */
  public List<String> texts() {
    return lines.stream().flatMap(line -> line.texts().stream()).toList();
  }

  private void addTags(String heading, List<Tag> tags) {
    if (!tags.isEmpty()) {
      add(Look.SECTION, heading + " (in a cell, a line each or with commas between)");
      tags.forEach(tag -> add(Look.TEXT, tag.name()));
    }
  }

  private void addLossStatements() {
    if (!analysis.lossStatements().isEmpty()) {
      add(Look.SECTION, "Loss statements");
      for (LossStatement loss : analysis.lossStatements()) {
        add(
            Look.TEXT,
            "Class " + requireNonNullElse(loss.get(LossStatement.SEVERITY_CLASS), "not given"),
            loss.text());
      }
    }
  }

  private void addScale(Factor factor, Scale scale) {
    add(Look.SECTION, Worksheet.label(factor));
    add(Look.HEADING, "Rank", "Label", "Description");
    for (int step = 0; step < scale.ranks().size(); step++) {
      Rank rank = scale.rank(scale.lowestIsWorst() ? scale.worst() + step : scale.worst() - step);
      String rankClass = scale.classes().isEmpty() ? "" : scale.classOf(rank.value()).id();
      boolean named = !rankClass.isEmpty() && !rankClass.equals(rank.written());
      add(
          Look.TEXT,
          rank.written(),
          rank.label() + (named ? " (" + rankClass + ")" : ""),
          rank.description());
    }
  }

  private void addGuide(String title, Guide guide) {
    add(Look.SECTION, title);
    guide.entries().forEach(entry -> add(Look.TEXT, entry.ranks().toString(), entry.description()));
  }

  private void add(Look look, String... texts) {
    lines.add(new Line(look, List.of(texts)));
  }

  void write(WorkbookXml workbook) throws IOException {
    SheetXml sheet = workbook.sheet(NAME, false);
    sheet.start(WIDTHS, 0, 0);
    for (Line line : lines) {
      int last = line.texts().size() - 1;
      int height = line.look() == Look.TITLE || line.look() == Look.SECTION ? 28 : 0;
      for (int at = 0; at <= last; at++) {
        int width = at < last ? WIDTHS[at] : Arrays.stream(WIDTHS).skip(at).sum();
        height = Math.max(height, TextHeight.of(line.texts().get(at), width));
      }
      sheet.row(Math.min(height, TextHeight.TALLEST_ROW));
      for (int at = 0; at <= last; at++) {
        Look look = at == 0 && last > 0 && line.look() == Look.TEXT ? Look.CODE : line.look();
        sheet.wideCell(at, at < last ? at : WIDTHS.length - 1, look, line.texts().get(at));
      }
    }
    sheet.finish(SheetXml.Page.A4_PORTRAIT, FormSheet.caption(analysis));
  }
}
