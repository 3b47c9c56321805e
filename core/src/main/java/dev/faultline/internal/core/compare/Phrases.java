package dev.faultline.internal.core.compare;

import static dev.faultline.internal.core.compare.Names.quoted;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.Numbers;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.ActionStatus;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Characteristic;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.ValueType;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts changes into words. */
final class Phrases {
  private static final Set<Kind> ROWS = Set.of(Kind.ITEM, Kind.FUNCTION, Kind.MODE, Kind.CAUSE);

  private final Outline earlier;
  private final Outline later;

  Phrases(Outline earlier, Outline later) {
    this.earlier = earlier;
    this.later = later;
  }

  Difference of(Change change) {
    Outline holder = change instanceof Change.Remove ? earlier : later;
    Node node = holder.node(change.id());
    List<Node> rows =
        holder.path(node.id()).stream().filter(each -> ROWS.contains(each.kind())).toList();
    NodeId row = rows.isEmpty() ? NodeId.ROOT : rows.get(rows.size() - 1).id();
    return new Difference(change, node.kind(), row, subject(rows), words(change, node, holder));
  }

  /** A mode and its cause are enough to find a row by; above the mode, the item and function. */
  static String subject(List<? extends Node> path) {
    boolean hasMode =
        path.stream().anyMatch(node -> node instanceof FailureMode && !node.text().isBlank());
    String subject =
        path.stream()
            .filter(node -> !hasMode || node instanceof FailureMode || node instanceof Cause)
            .map(Names::of)
            .filter(name -> !name.isEmpty())
            .collect(joining(" / "));
    return path.isEmpty()
        ? "Header"
        : subject.isEmpty() ? "(blank " + path.get(path.size() - 1).kind().words() + ")" : subject;
  }

  private String words(Change change, Node node, Outline holder) {
    String called = called(node, holder);
    if (change instanceof Change.Set<?> set) {
      return edit(set, node, called);
    } else if (change instanceof Change.Add add) {
      return called + " added" + contents(add.node(), holder) + verdictOf(add.node());
    } else if (change instanceof Change.Remove remove) {
      return called + " removed" + contents(remove.node(), holder);
    } else if (change instanceof Change.Move move) {
      NodeId from = move.from().parent();
      return called
          + (from.equals(move.to().parent())
              ? " reordered"
              : " moved here from "
                  + (from.equals(NodeId.ROOT)
                      ? "the top level"
                      : quoted(subject(earlier.path(from)))));
    }
    Change.Link link = (Change.Link) change;
    return called
        + (link.linked() ? " now " : " no longer ")
        + relation(link, node, link.linked() ? later : earlier);
  }

  /** {@code comes from mode "Lip tears" (Seal)} */
  private static String relation(Change.Link link, Node from, Outline outline) {
    Node target = outline.node(link.target());
    String verb =
        switch (target.kind()) {
          case MODE -> from instanceof Cause ? "comes from" : "leads to";
          case CHARACTERISTIC -> from instanceof Cause ? "affects" : "controls";
          case CONTROL -> "carries out";
          case LOSS_STATEMENT -> "goes by";
          default -> "leads to";
        };
    return verb + " " + Names.inFull(target.id(), outline);
  }

  private String edit(Change.Set<?> set, Node node, String called) {
    if (set.field().equals(Node.TEXT)) {
      return (node instanceof PlanRow ? "method of " + called : Names.kindOf(node))
          + " reworded from "
          + value(set.from(), set.field())
          + " to "
          + value(set.to(), set.field());
    }
    if (set.from() instanceof Scheme before
        && set.to() instanceof Scheme after
        && before.id().equals(after.id())) {
      return "scheme edited";
    }
    boolean onRow =
        ROWS.contains(node.kind())
            || node instanceof Analysis
            || (Names.of(node).isEmpty() && !(node instanceof Action || node instanceof PlanRow));
    String of = onRow ? "" : " of " + called;
    return fieldName(set.field(), node)
        + of
        + " "
        + value(set.from(), set.field())
        + " to "
        + value(set.to(), set.field());
  }

  static String fieldName(Field<?> field, Node node) {
    if (field.equals(Node.TEXT)) {
      return node instanceof PlanRow ? "method" : "wording";
    }
    String group =
        Node.WAIVED.nameOf(field.key()) != null
            ? "waiver of "
            : Analysis.RULES.nameOf(field.key()) != null ? "level of " : "";
    return (node instanceof Action && field.type() == ValueType.RATING ? "new " : group)
        + (field.equals(Action.TAKEN) ? "outcome" : field.words());
  }

  /** The row's own node goes by its kind, since the subject has its wording. */
  private static String called(Node node, Outline holder) {
    return ROWS.contains(node.kind()) ? Names.kindOf(node) : Names.inFull(node.id(), holder);
  }

  private String contents(Node top, Outline holder) {
    List<String> said = new ArrayList<>();
    top.walk(
        node -> {
          if (node instanceof FailureMode && !(top instanceof FailureMode)) {
            said.add("mode " + quoted(Names.of(node)) + figuresOf(node, holder));
          } else if (!(top instanceof Item || top instanceof Function)) {
            describeDetail(node, top, holder, said);
          } else if (node instanceof Characteristic || node instanceof PlanRow) {
            said.add(Names.inFull(node.id(), holder));
          }
        });
    String more = said.size() > 12 ? " and " + (said.size() - 12) + " more" : "";
    return said.isEmpty()
        ? ""
        : " (" + String.join(", ", said.subList(0, Math.min(12, said.size()))) + more + ")";
  }

  /** Whoever approves or takes in a new row must see how bad it is. */
  private String figuresOf(Node mode, Outline holder) {
    Evaluation worst = holder.worstOf(mode.id());
    if (worst == null || worst.verdict() == Verdict.UNRATED) {
      return "";
    }
    return holder.analysis().scheme().factors().stream()
        .map(
            factor ->
                factor.name().charAt(0)
                    + " "
                    + value(worst.ratings().get(factor), Action.rerating(factor)))
        .collect(joining(", ", " at ", ": " + worst.verdict().words()));
  }

  private String verdictOf(Node added) {
    Evaluation worst = later.worstOf(added.id());
    return worst == null || worst.verdict() == Verdict.UNRATED
        ? ""
        : ", " + worst.verdict().words();
  }

  private void describeDetail(Node node, Node top, Outline holder, List<String> said) {
    boolean isTop = node.id().equals(top.id());
    if (!isTop && !Names.of(node).isEmpty()) {
      said.add(Names.inFull(node.id(), holder));
    }
    for (Field<?> field : node.kind().fields()) {
      if (isTelling(field, node) && node.get(field) != null) {
        said.add(fieldName(field, node) + " " + value(node.get(field), field));
      }
    }
    Change.Link.allFrom(node).stream()
        .filter(link -> !link.field().equals(Cause.LEADS_TO))
        .forEach(link -> said.add(relation(link, node, holder)));
  }

  /**
   * Of a worksheet's row the ratings tell most; of the control plan, all that its name does not.
   */
  private static boolean isTelling(Field<?> field, Node node) {
    if (node instanceof Characteristic) {
      return !field.equals(Node.TEXT);
    }
    return node instanceof PlanRow
        ? field.type() != ValueType.LINKS
        : field.type() == ValueType.RATING;
  }

  /** A rank is given as the scheme writes it. */
  String value(@Nullable Object value, Field<?> field) {
    if (value == null && field.equals(Action.STATUS)) {
      return plain(ActionStatus.OPEN);
    }
    Scale scale = later.analysis().scheme().scale(Factor.ratedIn(field.key()));
    if (value instanceof Rating.Ranked ranked && scale != null && scale.contains(ranked.rank())) {
      return scale.rank(ranked.rank()).written();
    }
    return value instanceof String || value instanceof Rating.Unreadable
        ? quoted(value.toString())
        : plain(value);
  }

  static String plain(@Nullable Object value) {
    if (value instanceof Keyword choice) {
      return choice.words();
    } else if (value instanceof Double number) {
      return Numbers.exact(number);
    } else if (value instanceof Scheme scheme) {
      return scheme.id();
    }
    return value == null ? "none" : value instanceof Boolean ? "yes" : value.toString();
  }
}
