package dev.faultline.internal.formats.xlsx.back;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Fields;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.model.ValueType;
import dev.faultline.internal.core.net.Wordings;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.xlsx.CellText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The effects or controls that share a row's cells, as those cells are edited. */
final class ListedNodes {
  private static final Pattern BULLET = Pattern.compile("^\\s*•\\s*");
  private static final Pattern RATED = Pattern.compile("(.*\\S)\\s*\\(([^()]{1,8})\\)");

  private final Kind kind;
  private final NodeId parent;
  private final NewIds ids;
  private final @Nullable Scale scale;
  private final List<Node> nodes;
  private final Set<NodeId> touched = new HashSet<>();
  private final Map<NodeId, Rating> bracketed = new LinkedHashMap<>();

  ListedNodes(
      Kind kind, List<? extends Node> exported, NodeId parent, NewIds ids, @Nullable Scale scale) {
    this.kind = kind;
    this.parent = parent;
    this.ids = ids;
    this.scale = scale;
    nodes = new ArrayList<>(exported);
  }

  NodeId parent() {
    return parent;
  }

  List<Node> all() {
    return List.copyOf(nodes);
  }

  /** Without those that the edits have left with neither wording nor rating. */
  List<Node> kept() {
    return nodes.stream()
        .filter(node -> !touched.contains(node.id()) || saysAnything(node))
        .toList();
  }

  private static boolean saysAnything(Node node) {
    return node.fields().present().stream().anyMatch(field -> field.type() != ValueType.CHOICE);
  }

  /** The ratings that were typed in brackets after entries, by node. */
  Map<NodeId, Rating> bracketed() {
    return bracketed;
  }

  /** Gives the node as it now is. */
  <T> Node set(Node node, Field<T> field, @Nullable T value) {
    int at = 0;
    while (!nodes.get(at).id().equals(node.id())) {
      at++;
    }
    nodes.set(at, nodes.get(at).withFields(nodes.get(at).fields().with(field, value)));
    touched.add(node.id());
    return nodes.get(at);
  }

  /** Adds a node that belongs in a column with this meaning. */
  Node add(Meaning meaning, String wording) {
    Fields fields = Fields.of(Node.TEXT, wording);
    Node node =
        kind.node(
            ids.under(parent, kind, wording),
            switch (meaning) {
              case LOCAL_EFFECT -> fields.with(Effect.LEVEL, Effect.Level.LOCAL);
              case NEXT_EFFECT -> fields.with(Effect.LEVEL, Effect.Level.NEXT);
              case END_EFFECT -> fields.with(Effect.LEVEL, Effect.Level.END);
              case PREVENTION_CONTROL -> fields.with(Control.PURPOSE, Purpose.PREVENTION);
              case DETECTION_CONTROL, DETECTION -> fields.with(Control.PURPOSE, Purpose.DETECTION);
              default -> fields;
            });
    nodes.add(node);
    return node;
  }

  /**
   * Reads a cell of wordings. An entry that is as it was keeps its node; the others reword the
   * remaining nodes in their order, and then add to them or remove them.
   *
   * @param exported the cell's entries as they were written
   */
  void reword(Entry entry, Map<NodeId, String> exported, Notices notices) {
    String text = entry.cell().text();
    boolean isList = exported.size() > 1 || BULLET.matcher(text).find();
    List<String> lines =
        new ArrayList<>(isList ? linesOf(text) : text.isEmpty() ? List.of() : List.of(text));
    dropImplied(lines, exported, entry, notices);
    List<Node> left = new ArrayList<>(nodes.stream().filter(entry.column()::shows).toList());
    left.sort(Comparator.comparing(node -> !exported.containsKey(node.id())));
    @Nullable Node[] matched = new Node[lines.size()];
    for (boolean exactly : List.of(true, false)) {
      for (int at = 0; at < matched.length; at++) {
        String line = lines.get(at);
        if (matched[at] == null) {
          matched[at] =
              take(
                  left,
                  node ->
                      exactly
                          ? CellText.isSame(exported.getOrDefault(node.id(), ""), line)
                          : CellText.isSame(node.text(), wordingIn(line)));
        }
      }
    }
    List<NodeId> order = new ArrayList<>();
    for (int at = 0; at < matched.length; at++) {
      String line = lines.get(at);
      String wording = isList ? wordingIn(line) : line;
      Node node = matched[at] != null ? matched[at] : take(left, any -> true);
      node = node == null ? add(entry.meaning(), wording) : node;
      if (!CellText.isSame(exported.getOrDefault(node.id(), ""), line)) {
        set(node, Node.TEXT, wording);
        if (isList && rankIn(line) != null) {
          bracketed.put(node.id(), requireNonNull(rankIn(line)));
        }
      }
      order.add(node.id());
    }
    left.removeIf(node -> !exported.containsKey(node.id()));
    if (exported.size() == 1) {
      left.forEach(node -> set(node, Node.TEXT, null));
    } else {
      nodes.removeAll(left);
    }
    arrange(order);
  }

  /** An effect that the failure net implies is another item's mode, and no node of this one. */
  private void dropImplied(
      List<String> lines, Map<NodeId, String> exported, Entry entry, Notices notices) {
    exported.forEach(
        (id, written) -> {
          if (nodes.stream().anyMatch(node -> node.id().equals(id))) {
            return;
          }
          Optional<String> kept =
              lines.stream()
                  .filter(
                      line ->
                          CellText.isSame(
                              Wordings.oneLine(wordingIn(written)),
                              Wordings.oneLine(wordingIn(line))))
                  .findFirst();
          kept.ifPresent(lines::remove);
          if (kept.isEmpty() || (rankIn(kept.get()) != null && !kept.get().equals(written))) {
            notices.add(
                entry.address(),
                Notices.quoted(wordingIn(written))
                    + " is a failure mode that this one is linked to, and stays as it is. Alter it in its own row, or take the link away in the workbench.");
          }
        });
  }

  /** Puts these nodes in this order, in the places that they take among the others. */
  private void arrange(List<NodeId> order) {
    Iterator<Node> arranged =
        nodes.stream()
            .filter(node -> order.contains(node.id()))
            .sorted(Comparator.comparingInt(node -> order.indexOf(node.id())))
            .toList()
            .iterator();
    nodes.replaceAll(node -> order.contains(node.id()) ? arranged.next() : node);
  }

  /**
   * Reads an extra column: line by line while the lines are as many as before, else as one text.
   */
  void setExtra(Entry entry, Map<NodeId, String> exported) {
    Field<String> field = Node.EXTRA.field(entry.column().heading());
    List<String> lines = linesOf(entry.cell().text());
    if (exported.size() > 1 && lines.size() == exported.size()) {
      List<NodeId> order = List.copyOf(exported.keySet());
      all().stream()
          .filter(node -> exported.containsKey(node.id()))
          .forEach(node -> set(node, field, lines.get(order.indexOf(node.id()))));
      return;
    }
    Node holder =
        nodes.stream()
            .min(Comparator.comparing(node -> node.get(field) == null))
            .orElseGet(() -> add(entry.meaning(), ""));
    all().stream().filter(node -> node.get(field) != null).forEach(node -> set(node, field, null));
    set(holder, field, entry.cell().text());
  }

  private static List<String> linesOf(String text) {
    return text.lines()
        .map(line -> BULLET.matcher(line).replaceFirst("").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private @Nullable Rating rankIn(String line) {
    Matcher rated = RATED.matcher(line);
    return scale == null || !rated.matches()
        ? null
        : scale.rankNamed(rated.group(2)).map(rank -> Rating.of(rank.value())).orElse(null);
  }

  private String wordingIn(String line) {
    return rankIn(line) == null ? line : line.substring(0, line.lastIndexOf('(')).strip();
  }

  private static @Nullable Node take(List<Node> nodes, Predicate<Node> wanted) {
    Node node = nodes.stream().filter(wanted).findFirst().orElse(null);
    nodes.remove(node);
    return node;
  }
}
