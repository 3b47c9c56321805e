package dev.faultline.internal.formats.json;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.scheme.ActionPriority;
import dev.faultline.internal.core.scheme.Guide;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.Matrix;
import dev.faultline.internal.core.scheme.OccurrenceTable;
import dev.faultline.internal.core.scheme.PriorityTable;
import dev.faultline.internal.core.scheme.Range;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.RankClass;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.RpnBand;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.SeverityRules;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Term;
import dev.faultline.internal.core.scheme.Treatment;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.form.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a scheme from its JSON. The scheme's own parts do the checking. */
final class SchemeReader {
  private SchemeReader() {}

  static Scheme scheme(JsonObject json) {
    List<PriorityTable.Row> priorities = json.objects("actionPriority", SchemeReader::priorityRow);
    return new Scheme(
        json.text("id"),
        json.text("name"),
        requireNonNullElse(json.optional("audience", Plain::text), ""),
        json.optional("form", form -> Form.ofWorksheet(Plain.text(form)).keyword()),
        json.object("severity", SchemeReader::scale),
        new SeverityRules(
            json.objects("severityCriteria", SchemeReader::guide),
            json.optionalObject("satisfaction", SchemeReader::guide),
            json.optional("appetite", Plain::whole),
            json.objects("terms", term -> new Term(term.text("term"), term.text("meaning"))),
            json.optional("lowExposureShare", Plain::number)),
        json.object("occurrence", SchemeReader::scale),
        json.objects("occurrenceTables", SchemeReader::occurrenceTable),
        json.flag("bestOccurrenceNeedsPrevention"),
        json.optionalObject("detection", SchemeReader::scale),
        json.objects("detectionTables", SchemeReader::guide),
        json.choice("verdictBy", VerdictBasis.class),
        json.objects(
            "rpnBands",
            band ->
                new RpnBand(band.text("name"), range(band), band.choice("verdict", Verdict.class))),
        priorities.isEmpty() ? null : new PriorityTable(priorities),
        json.optional("matrix", SchemeReader::matrix),
        json.objects("riskClasses", SchemeReader::riskClass),
        json.objects("families", SchemeReader::tag),
        json.objects("drivers", SchemeReader::tag));
  }

  private static Scale scale(JsonObject json) {
    return new Scale(
        json.objects("ranks", SchemeReader::rank),
        json.objects(
            "classes", each -> new RankClass(each.text("id"), each.text("name"), range(each))),
        json.flag("lowestIsWorst"));
  }

  private static Rank rank(JsonObject json) {
    return new Rank(
        json.whole("rank"),
        json.optional("symbol", Plain::text),
        json.text("label"),
        json.text("description"));
  }

  private static Guide guide(JsonObject json) {
    return new Guide(
        json.text("id"),
        json.text("name"),
        json.objects("entries", entry -> new Guide.Entry(range(entry), entry.text("description"))));
  }

  private static OccurrenceTable occurrenceTable(JsonObject json) {
    return new OccurrenceTable(
        json.choice("form", Likelihood.Form.class), json.objects("steps", SchemeReader::step));
  }

  private static OccurrenceTable.Step step(JsonObject json) {
    Likelihood upTo = likelihood(json, "upTo");
    Likelihood below = likelihood(json, "below");
    if (upTo != null && below != null) {
      throw new BadInputException("a step has \"upTo\" or \"below\", not both.");
    }
    return new OccurrenceTable.Step(
        ranks(json, "ranks"),
        likelihood(json, "start"),
        upTo == null ? below : upTo,
        upTo != null,
        json.optional("label", Plain::text));
  }

  private static @Nullable Likelihood likelihood(JsonObject json, String key) {
    return json.optional(key, text -> Likelihood.parse(Plain.text(text)));
  }

  private static PriorityTable.Row priorityRow(JsonObject json) {
    return new PriorityTable.Row(
        ranks(json, "severity"),
        ranks(json, "occurrence"),
        ranks(json, "detection"),
        json.choice("priority", ActionPriority.class));
  }

  private static Matrix matrix(Object plain) {
    Map<String, Map<String, Verdict>> zones = new HashMap<>();
    Plain.object(plain)
        .forEach((severityClass, row) -> zones.put((String) severityClass, matrixRow(row)));
    return new Matrix(zones);
  }

  private static Map<String, Verdict> matrixRow(Object plain) {
    Map<String, Verdict> row = new HashMap<>();
    Plain.object(plain)
        .forEach(
            (level, zone) ->
                row.put((String) level, Keyword.parse(Verdict.class, Plain.text(zone))));
    return row;
  }

  private static RiskClass riskClass(JsonObject json) {
    return new RiskClass(
        json.text("id"),
        json.text("name"),
        json.optional("tolerateUpTo", Plain::whole),
        json.optional("treatUpTo", Plain::whole),
        json.choice("beyond", Treatment.class));
  }

  private static Tag tag(JsonObject json) {
    return new Tag(json.text("id"), json.text("name"), json.list("typicalModes", Plain::text));
  }

  private static Range range(JsonObject json) {
    return new Range(json.whole("from"), json.whole("to"));
  }

  private static Range ranks(JsonObject json, String key) {
    return json.required(
        key, value -> Range.parse(value instanceof Number ? value.toString() : Plain.text(value)));
  }
}
