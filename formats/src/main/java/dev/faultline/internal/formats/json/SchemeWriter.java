package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.scheme.Guide;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.Matrix;
import dev.faultline.internal.core.scheme.OccurrenceTable;
import dev.faultline.internal.core.scheme.PriorityTable;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Term;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reverse of {@link SchemeReader}. */
final class SchemeWriter {
  private SchemeWriter() {}

  static Map<String, @Nullable Object> plain(Scheme scheme) {
    SeverityRules rules = scheme.severityRules();
    Guide satisfaction = rules.satisfaction();
    Scale detection = scheme.detection();
    PriorityTable priorities = scheme.priorityTable();
    Matrix matrix = scheme.matrix();
    return Json.sparse(
        "id",
        scheme.id(),
        "name",
        scheme.name(),
        "audience",
        scheme.audience(),
        "form",
        scheme.form(),
        "verdictBy",
        scheme.verdictBy(),
        "severity",
        scale(scheme.severity()),
        "severityCriteria",
        Json.each(rules.criteria(), SchemeWriter::guide),
        "satisfaction",
        satisfaction == null ? null : guide(satisfaction),
        "appetite",
        rules.appetite(),
        "terms",
        Json.each(rules.terms(), SchemeWriter::term),
        "lowExposureShare",
        rules.lowExposureShare(),
        "occurrence",
        scale(scheme.occurrence()),
        "occurrenceTables",
        Json.each(scheme.occurrenceTables(), SchemeWriter::occurrenceTable),
        "bestOccurrenceNeedsPrevention",
        scheme.bestOccurrenceNeedsPrevention(),
        "detection",
        detection == null ? null : scale(detection),
        "detectionTables",
        Json.each(scheme.detectionTables(), SchemeWriter::guide),
        "rpnBands",
        Json.each(scheme.rpnBands(), SchemeWriter::band),
        "actionPriority",
        priorities == null ? null : Json.each(priorities.rows(), SchemeWriter::priorityRow),
        "matrix",
        matrix == null ? null : matrix(matrix, scheme),
        "riskClasses",
        Json.each(scheme.riskClasses(), SchemeWriter::riskClass),
        "families",
        Json.each(scheme.families(), SchemeWriter::tag),
        "drivers",
        Json.each(scheme.drivers(), SchemeWriter::tag));
  }

  private static Object scale(Scale scale) {
    return Json.sparse(
        "lowestIsWorst", scale.lowestIsWorst(),
        "ranks", Json.each(scale.ranks(), SchemeWriter::rank),
        "classes", Json.each(scale.classes(), SchemeWriter::rankClass));
  }

  private static Object rank(Rank rank) {
    return Json.sparse(
        "rank",
        rank.value(),
        "symbol",
        rank.symbol(),
        "label",
        rank.label(),
        "description",
        rank.description());
  }

  private static Object rankClass(RankClass each) {
    return Json.object(
        "id", each.id(), "name", each.name(), "from", each.ranks().from(), "to", each.ranks().to());
  }

  private static Object guide(Guide guide) {
    return Json.object(
        "id",
        guide.id(),
        "name",
        guide.name(),
        "entries",
        Json.each(guide.entries(), SchemeWriter::entry));
  }

  private static Object entry(Guide.Entry entry) {
    return Json.object(
        "from", entry.ranks().from(), "to", entry.ranks().to(), "description", entry.description());
  }

  private static Object term(Term term) {
    return Json.object("term", term.term(), "meaning", term.meaning());
  }

  private static Object occurrenceTable(OccurrenceTable table) {
    return Json.object("form", table.form(), "steps", Json.each(table.steps(), SchemeWriter::step));
  }

  private static Object step(OccurrenceTable.Step step) {
    return Json.sparse(
        "ranks",
        step.ranks().toString(),
        "start",
        text(step.start()),
        step.limitIncluded() ? "upTo" : "below",
        text(step.limit()),
        "label",
        step.label());
  }

  private static @Nullable String text(@Nullable Likelihood likelihood) {
    return likelihood == null ? null : likelihood.text();
  }

  private static Object band(RpnBand band) {
    return Json.object(
        "name",
        band.name(),
        "from",
        band.rpns().from(),
        "to",
        band.rpns().to(),
        "verdict",
        band.verdict());
  }

  private static Object priorityRow(PriorityTable.Row row) {
    return Json.object(
        "severity", row.severity().toString(),
        "occurrence", row.occurrence().toString(),
        "detection", row.detection().toString(),
        "priority", row.priority());
  }

  private static Object matrix(Matrix matrix, Scheme scheme) {
    Map<String, Object> rows = new LinkedHashMap<>();
    for (RankClass severityClass : scheme.severity().classesWorstFirst()) {
      Map<String, String> row = new LinkedHashMap<>();
      for (RankClass level : scheme.occurrence().classesWorstFirst()) {
        row.put(level.id(), matrix.zone(severityClass, level).keyword());
      }
      rows.put(severityClass.id(), row);
    }
    return rows;
  }

  private static Object riskClass(RiskClass each) {
    return Json.sparse(
        "id",
        each.id(),
        "name",
        each.name(),
        "tolerateUpTo",
        each.tolerateUpTo(),
        "treatUpTo",
        each.treatUpTo(),
        "beyond",
        each.beyond());
  }

  private static Object tag(Tag tag) {
    return Json.sparse("id", tag.id(), "name", tag.name(), "typicalModes", tag.typicalModes());
  }
}
