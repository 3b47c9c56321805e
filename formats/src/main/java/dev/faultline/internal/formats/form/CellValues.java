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
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.Levels;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.core.scheme.VerdictBasis;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What each column shows of a row. */
final class CellValues {
  private final Scheme scheme;
  private final Assessor assessor;
  private final FailureNet net;
  private final Levels levels;
  private final boolean showsThreeLevels;

  /** One line of a cell that lists effects or controls. */
  private record Listed(NodeId id, String text, @Nullable Rating rating) {}

  CellValues(Assessor assessor, Form form) {
    this.assessor = assessor;
    scheme = assessor.analysis().scheme();
    net = assessor.net();
    levels = new Levels(net);
    showsThreeLevels = form == Form.AIAG_VDA_DESIGN || form == Form.AIAG_VDA_PROCESS;
  }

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
      case HIGHER_FUNCTION, ELEMENT, ELEMENT_FUNCTION, CAUSE -> {
        Object typed = single(column, row);
        yield typed == null ? filled(column, row) : typed;
      }
      case PARENT_ITEM ->
          showsThreeLevels && row.items().size() == 1
              ? levels.higherItem(row.item())
              : row.items().stream()
                  .limit(row.items().size() - 1L)
                  .map(Item::name)
                  .collect(joining(Worksheet.PATH_SEPARATOR));
      case RISK_CLASS -> riskClass(row);
      case SEVERITY -> risk == null ? null : risk.initial().ratings().severity();
      case OCCURRENCE -> risk == null ? null : risk.initial().ratings().occurrence();
      case DETECTION -> risk == null ? null : risk.initial().ratings().detection();
      case CRITERION -> risk == null ? null : assessor.severityOf(risk.risk()).impact();
      case SATISFACTION -> worstSatisfaction(row);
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

  /** What tree and net have for a column in which nothing is typed. */
  private @Nullable String filled(FormColumn column, FormRow row) {
    if (column.meaning() == Meaning.HIGHER_FUNCTION) {
      return row.function() == null ? null : levels.higherFunction(row.items(), row.function());
    }
    if (row.risk() == null) {
      return null;
    }
    Risk risk = row.risk().risk();
    return switch (column.meaning()) {
      case ELEMENT -> levels.lowerItem(risk);
      case ELEMENT_FUNCTION -> levels.lowerFunction(risk);
      default -> listed(levels.below(risk).stream().map(lower -> lower.mode().text()).toList());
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
    List<Listed> all = listedIn(column, row);
    Scale scale = column.kind() == Kind.EFFECT ? scheme.severity() : scheme.detection();
    boolean rated =
        all.size() > 1 && all.stream().filter(each -> rankOf(each, scale) != null).count() > 1;
    Map<NodeId, String> entries = new LinkedHashMap<>();
    for (Listed each : all) {
      String line =
          all.size() > 1 ? each.text().strip().replaceAll("\\s*\\R\\s*", " ") : each.text();
      String rank = rated ? rankOf(each, scale) : null;
      entries.put(each.id(), rank == null ? line : line + " (" + rank + ")");
    }
    return entries;
  }

  private List<Listed> listedIn(FormColumn column, FormRow row) {
    Field<?> field = requireNonNull(column.field());
    boolean wording = field.equals(Node.TEXT);
    List<Listed> all = new ArrayList<>();
    List<? extends Node> nodes = row.nodes(column.kind());
    List<Failure> implied =
        row.risk() != null
                && (column.meaning() == Meaning.EFFECT || column.meaning() == Meaning.NEXT_EFFECT)
            ? net.impliedEffects(row.risk().risk().mode())
            : List.of();
    boolean several = wording && nodes.size() + implied.size() > 1;
    for (Node node : nodes) {
      String text = wording ? net.wordingOf(node) : Objects.toString(node.get(field), "");
      if (column.shows(node) && !text.isEmpty()) {
        all.add(new Listed(node.id(), text, several ? ratingOf(node) : null));
      }
    }
    for (Failure upper : implied) {
      String text = upper.mode().text().isBlank() ? upper.name().words() : upper.mode().text();
      all.add(new Listed(upper.id(), text, assessor.handedDownBy(upper).rating()));
    }
    return all;
  }

  private @Nullable Rating ratingOf(Node node) {
    return node instanceof Effect effect
        ? assessor.severityOf(effect).rating()
        : node.get(Control.DETECTION);
  }

  private static @Nullable String rankOf(Listed entry, @Nullable Scale scale) {
    Integer rank = Ratings.rankOn(scale, entry.rating());
    return scale == null || rank == null ? null : scale.rank(rank).written();
  }

  private @Nullable Rating worstSatisfaction(FormRow row) {
    Scale scale = scheme.severity();
    Integer worst = null;
    for (Node effect : row.nodes(Kind.EFFECT)) {
      Rating rating = effect.get(Effect.SATISFACTION);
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
      case INHERITANCE -> risk.inheritance() == null ? null : risk.inheritance().words();
      case IMPLIED_CAUSES ->
          risk.risk().cause() == null
              ? null
              : listed(
                  net.impliedCauses(risk.risk().mode()).stream()
                      .map(lower -> lower.name().words())
                      .toList());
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
