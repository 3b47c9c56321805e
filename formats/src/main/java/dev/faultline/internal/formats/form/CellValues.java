package dev.faultline.internal.formats.form;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.assessment.Ratings;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.core.scheme.VerdictBasis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each column shows of a row. */
record CellValues(Scheme scheme, Assessor assessor) {
  @Nullable Object of(FormColumn column, FormRow row) {
    Object value = column.figure() == null ? written(column, row) : figure(column.figure(), row);
    if (value instanceof Rating rating) {
      return onScale(rating, column.scale(scheme));
    }
    if (value instanceof Keyword choice) {
      return Worksheet.label(choice);
    }
    return "".equals(value) ? null : value;
  }

  /** An RPN is coloured only where the verdict goes by it, so that no row has two colours. */
  @Nullable Verdict verdictOf(FormColumn column, FormRow row) {
    Figure figure = column.figure();
    AssessedRisk risk = row.risk();
    if (figure == null || risk == null) {
      return null;
    }
    Evaluation evaluation = column.tier() == Tier.ACTION ? afterAction(row) : risk.initial();
    if (evaluation == null) {
      return null;
    }
    return switch (figure) {
      case VERDICT -> evaluation.verdict();
      case PRIORITY, NEW_PRIORITY ->
          evaluation.actionPriority() == null ? null : evaluation.actionPriority().verdict();
      case RPN, NEW_RPN ->
          evaluation.band() == null || scheme.verdictBy() != VerdictBasis.RPN
              ? null
              : evaluation.band().verdict();
      default -> null;
    };
  }

  private @Nullable Object written(FormColumn column, FormRow row) {
    AssessedRisk risk = row.risk();
    return switch (column.meaning()) {
      case PARENT_ITEM ->
          row.items().stream()
              .limit(row.items().size() - 1L)
              .map(Item::name)
              .collect(joining(Worksheet.PATH_SEPARATOR));
      case RISK_CLASS -> riskClass(row);
      case SEVERITY -> risk == null ? null : risk.initial().ratings().severity();
      case OCCURRENCE -> risk == null ? null : risk.initial().ratings().occurrence();
      case DETECTION -> risk == null ? null : risk.initial().ratings().detection();
      case CRITERION -> worst(row, effect -> assessor.severityOf(effect).impact());
      case SATISFACTION -> worst(row, effect -> effect.get(Effect.SATISFACTION));
      case FAMILIES -> names(row, FailureMode.FAMILIES, scheme.families());
      case DRIVERS -> names(row, FailureMode.DRIVERS, scheme.drivers());
      case STATUS -> row.action() == null ? null : row.action().status();
      case DESIGN_CHANGE -> row.action() != null && row.action().changesDesign() ? "Yes" : null;
      default ->
          column.kind() == Kind.EFFECT || column.kind() == Kind.CONTROL
              ? listed(entries(column, row).values())
              : single(column, row);
    };
  }

  private static @Nullable Object single(FormColumn column, FormRow row) {
    List<? extends Node> nodes = row.nodes(column.kind());
    return nodes.isEmpty() || !column.shows(nodes.get(0))
        ? null
        : nodes.get(0).get(requireNonNull(column.field()));
  }

  private static String listed(Collection<String> entries) {
    return entries.size() < 2
        ? String.join("", entries)
        : Worksheet.BULLET + String.join("\n" + Worksheet.BULLET, entries);
  }

  /** One of several takes one line, and is followed by its own rating if others are rated too. */
  Map<NodeId, String> entries(FormColumn column, FormRow row) {
    Field<?> field = requireNonNull(column.field());
    Map<NodeId, String> entries = new LinkedHashMap<>();
    List<Node> nodes = new ArrayList<>(row.nodes(column.kind()));
    nodes.removeIf(node -> !column.shows(node) || node.get(field) == null);
    boolean rated =
        nodes.size() > 1
            && field.equals(Node.TEXT)
            && nodes.stream().filter(node -> ownRank(node) != null).count() > 1;
    for (Node node : nodes) {
      String text = String.valueOf(node.get(field));
      String line = nodes.size() > 1 ? text.strip().replaceAll("\\s*\\R\\s*", " ") : text;
      String rank = rated ? ownRank(node) : null;
      entries.put(node.id(), rank == null ? line : line + " (" + rank + ")");
    }
    return entries;
  }

  private @Nullable String ownRank(Node node) {
    Scale scale = node instanceof Effect ? scheme.severity() : scheme.detection();
    Rating rating =
        node instanceof Effect effect
            ? assessor.severityOf(effect).rating()
            : node.get(Control.DETECTION);
    Integer rank = Ratings.rankOn(scale, rating);
    return scale == null || rank == null ? null : scale.rank(rank).written();
  }

  private @Nullable Rating worst(
      FormRow row, java.util.function.Function<Effect, @Nullable Rating> ratingOf) {
    Scale scale = scheme.severity();
    Integer worst = null;
    for (Node effect : row.nodes(Kind.EFFECT)) {
      Rating rating = ratingOf.apply((Effect) effect);
      Integer rank = Ratings.rankOn(scale, rating);
      if (rank != null) {
        worst = worst == null || scale.isWorse(rank, worst) ? rank : worst;
      } else if (rating != null) {
        return rating;
      }
    }
    return worst == null ? null : Rating.of(worst);
  }

  private @Nullable String riskClass(FormRow row) {
    String id = null;
    for (Item item : row.items()) {
      id = item.get(Item.RISK_CLASS) == null ? id : item.get(Item.RISK_CLASS);
    }
    RiskClass riskClass = scheme.riskClass(id);
    return riskClass == null ? id : riskClass.name();
  }

  private static String names(FormRow row, Field<List<String>> field, List<Tag> tags) {
    return row.nodes(Kind.MODE).stream()
        .flatMap(mode -> mode.list(field).stream())
        .map(
            id ->
                tags.stream()
                    .filter(tag -> tag.id().equals(id))
                    .map(Tag::name)
                    .findFirst()
                    .orElse(id))
        .collect(joining("\n"));
  }

  private @Nullable Object figure(Figure figure, FormRow row) {
    Totals totals = row.totals();
    if (figure == Figure.GLOBAL_RPN || figure == Figure.TREATMENT) {
      return totals == null
          ? null
          : figure == Figure.TREATMENT ? totals.treatment() : totals.globalRpn();
    }
    AssessedRisk risk = row.risk();
    if (risk == null) {
      return null;
    }
    return switch (figure) {
      case SERIAL -> row.serial();
      case SEVERITY -> risk.initial().ratings().severity();
      case RPN -> risk.initial().rpn();
      case PRIORITY -> risk.initial().actionPriority();
      case VERDICT -> risk.initial().verdict();
      case NEW_RPN, NEW_PRIORITY -> {
        Evaluation after = afterAction(row);
        yield after == null
            ? null
            : figure == Figure.NEW_RPN ? after.rpn() : after.actionPriority();
      }
      case MODE_CRITICALITY -> risk.criticality();
      default -> totals == null ? null : totals.criticality().get(risk.risk().mode().id());
    };
  }

  private @Nullable Evaluation afterAction(FormRow row) {
    return row.risk() == null || row.action() == null || !row.action().rerates()
        ? null
        : assessor.afterAction(row.risk().risk(), row.action());
  }

  private static Object onScale(Rating rating, @Nullable Scale scale) {
    if (!(rating instanceof Rating.Ranked ranked)) {
      return rating.toString();
    }
    String symbol =
        scale != null && scale.contains(ranked.rank()) ? scale.rank(ranked.rank()).symbol() : null;
    return symbol == null ? (Object) ranked.rank() : symbol;
  }
}
