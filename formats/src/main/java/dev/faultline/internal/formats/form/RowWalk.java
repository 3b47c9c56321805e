package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Risk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through an analysis in worksheet order, holding the rows of one item at a time. */
@SuppressWarnings("EnumOrdinal") // Tiers are declared from the widest down.
record RowWalk(Analysis analysis, Assessor assessor, boolean withActions, boolean withTotals)
    implements Iterable<FormRow> {

  @Override
  public Iterator<FormRow> iterator() {
    return new Cursor();
  }

  private final class Cursor implements Iterator<FormRow> {
    private final Deque<List<Item>> paths = new ArrayDeque<>();
    private final Deque<FormRow> ready = new ArrayDeque<>();
    private final FormRow.Block[] blocks = new FormRow.Block[Tier.values().length];
    private @Nullable Totals totals;
    private int index;
    private int serial;

    Cursor() {
      analysis.items().forEach(item -> paths.add(List.of(item)));
    }

    @Override
    public boolean hasNext() {
      while (ready.isEmpty() && !paths.isEmpty()) {
        layOut(paths.remove());
      }
      return !ready.isEmpty();
    }

    @Override
    public FormRow next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return ready.remove();
    }

    private void layOut(List<Item> path) {
      Item item = path.get(path.size() - 1);
      for (int at = item.items().size() - 1; at >= 0; at--) {
        paths.addFirst(Stream.concat(path.stream(), Stream.of(item.items().get(at))).toList());
      }
      totals = withTotals ? totalsOf(path, item) : null;
      open(Tier.ITEM, Math.max(1, item.functions().stream().mapToInt(this::height).sum()));
      if (item.functions().isEmpty() && item.items().isEmpty()) {
        add(path, null, null, null);
      }
      for (Function function : item.functions()) {
        open(Tier.FUNCTION, height(function));
        if (function.modes().isEmpty()) {
          add(path, function, null, null);
        }
        for (FailureMode mode : function.modes()) {
          open(Tier.MODE, height(mode));
          layOutRisks(Risk.allOf(path, function, mode));
        }
      }
    }

    private void layOutRisks(List<Risk> risks) {
      for (int from = 0, to; from < risks.size(); from = to) {
        List<Effect> effects = risks.get(from).effects();
        int height = 0;
        for (to = from; to < risks.size() && risks.get(to).effects().equals(effects); to++) {
          height += height(risks.get(to).actions());
        }
        open(Tier.EFFECTS, height);
        risks.subList(from, to).forEach(this::layOutRisk);
      }
    }

    private void layOutRisk(Risk risk) {
      serial++;
      AssessedRisk assessed = assessor.assess(risk);
      int height = height(risk.actions());
      open(Tier.CAUSE, height);
      for (int at = 0; at < height; at++) {
        open(Tier.ACTION, 1);
        boolean hasAction = withActions && !risk.actions().isEmpty();
        add(risk.items(), risk.function(), assessed, hasAction ? risk.actions().get(at) : null);
      }
    }

    /** Starts a block at the next row. Those of the tiers below are one row until opened too. */
    private void open(Tier tier, int size) {
      blocks[tier.ordinal()] = new FormRow.Block(index, size);
      Arrays.fill(blocks, tier.ordinal() + 1, blocks.length, new FormRow.Block(index, 1));
    }

    private void add(
        List<Item> path,
        @Nullable Function function,
        @Nullable AssessedRisk risk,
        @Nullable Action action) {
      ready.add(
          new FormRow(path, function, risk, action, totals, serial, List.of(blocks), index++));
    }

    private @Nullable Totals totalsOf(List<Item> path, Item item) {
      List<AssessedRisk> risks = new ArrayList<>();
      for (Function function : item.functions()) {
        for (FailureMode mode : function.modes()) {
          Risk.allOf(path, function, mode).forEach(risk -> risks.add(assessor.assess(risk)));
        }
      }
      return risks.isEmpty() ? null : Totals.of(assessor, risks);
    }

    private int height(Function function) {
      return Math.max(1, function.modes().stream().mapToInt(this::height).sum());
    }

    private int height(FailureMode mode) {
      return Math.max(1, mode.causes().stream().mapToInt(cause -> height(cause.actions())).sum());
    }

    private int height(List<Action> actions) {
      return withActions ? Math.max(1, actions.size()) : 1;
    }
  }
}
