package dev.faultline.internal.formats.plan;

import static dev.faultline.internal.formats.plan.PlanWord.ACTION;
import static dev.faultline.internal.formats.plan.PlanWord.ASIDE;
import static dev.faultline.internal.formats.plan.PlanWord.CHARACTERISTIC;
import static dev.faultline.internal.formats.plan.PlanWord.CLASS;
import static dev.faultline.internal.formats.plan.PlanWord.CONTROL;
import static dev.faultline.internal.formats.plan.PlanWord.EQUIPMENT;
import static dev.faultline.internal.formats.plan.PlanWord.FREQUENCY;
import static dev.faultline.internal.formats.plan.PlanWord.MEASUREMENT;
import static dev.faultline.internal.formats.plan.PlanWord.METHOD;
import static dev.faultline.internal.formats.plan.PlanWord.NAME;
import static dev.faultline.internal.formats.plan.PlanWord.NUMBER;
import static dev.faultline.internal.formats.plan.PlanWord.OWNER;
import static dev.faultline.internal.formats.plan.PlanWord.PARAMETER;
import static dev.faultline.internal.formats.plan.PlanWord.PART;
import static dev.faultline.internal.formats.plan.PlanWord.PROCESS;
import static dev.faultline.internal.formats.plan.PlanWord.PRODUCT;
import static dev.faultline.internal.formats.plan.PlanWord.REACTION;
import static dev.faultline.internal.formats.plan.PlanWord.SAMPLE;
import static dev.faultline.internal.formats.plan.PlanWord.SIZE;
import static dev.faultline.internal.formats.plan.PlanWord.SPECIFICATION;
import static dev.faultline.internal.formats.plan.PlanWord.STEP;
import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.formats.plan.Headings.Head;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Concept;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what the columns of a plan mean: first those whose heading says, then the rest by what is
 * left.
 */
final class PlanColumns {
  /** Several columns can feed the others, as a lower and an upper limit do the specification. */
  private static final Set<PlanColumn> SINGLE =
      EnumSet.of(
          PlanColumn.STEP_NUMBER,
          PlanColumn.STEP_NAME,
          PlanColumn.NUMBER,
          PlanColumn.PRODUCT,
          PlanColumn.PROCESS);

  private static final int ROWS_SAMPLED = 60;

  private final Headings headings;
  private final List<Head> heads;
  private final Map<Head, Caption> open = new LinkedHashMap<>();
  private final Map<PlanColumn, List<Head>> meant = new EnumMap<>(PlanColumn.class);
  private final List<Head> extra = new ArrayList<>();
  private final Map<Head, PlanColumn> guessed = new LinkedHashMap<>();
  private Caption all = Caption.of("");

  PlanColumns(Headings headings) {
    this.headings = headings;
    heads = headings.heads();
    for (Head head : heads) {
      if (head.leader() == head.column()) {
        readHeading(head);
      }
    }
    settleSteps();
    settleRest();
    extra.addAll(open.keySet());
    extra.sort(Comparator.comparingInt(Head::column));
  }

  private void readHeading(Head head) {
    Caption own = Caption.loosely(head.own());
    Caption whole = own.and(Caption.loosely(head.band()));
    all = all.and(whole);
    if (own.known() == 0
        || own.unknown() > own.known() + 1
        || (own.has(ASIDE, PlanWord.REVISION)
            && !own.has(REACTION)
            && !(own.has(CONTROL) && own.has(METHOD)))) {
      extra.add(head);
      return;
    }
    PlanColumn column = meaningOf(own);
    column = column == null ? meaningOf(whole) : column;
    if (column == null || !give(head, column)) {
      open.put(head, whole);
    }
  }

  /** Null where the words alone do not tell. */
  private static @Nullable PlanColumn meaningOf(Caption words) {
    if (words.has(OWNER)) {
      return words.has(REACTION) ? null : PlanColumn.OWNER;
    } else if (words.has(REACTION)) {
      return PlanColumn.REACTION_PLAN;
    } else if (words.has(CLASS) && !words.has(NUMBER)) {
      return PlanColumn.SPECIAL_CLASS;
    } else if (words.has(FREQUENCY)) {
      return words.has(SIZE) ? PlanColumn.SAMPLE_SIZE : PlanColumn.SAMPLE_FREQUENCY;
    } else if (words.has(SIZE, SAMPLE)) {
      return PlanColumn.SAMPLE_SIZE;
    } else if (words.has(SPECIFICATION)) {
      return words.has(CHARACTERISTIC, NUMBER) ? null : PlanColumn.SPECIFICATION;
    } else if (words.has(CHARACTERISTIC, PARAMETER)) {
      boolean ofProcess = words.has(PROCESS, PARAMETER) && !words.has(PRODUCT);
      return words.has(NUMBER)
          ? PlanColumn.NUMBER
          : ofProcess ? PlanColumn.PROCESS : words.has(PRODUCT) ? PlanColumn.PRODUCT : null;
    } else if (words.has(MEASUREMENT) || (words.has(CONTROL) && words.has(EQUIPMENT))) {
      return words.has(NUMBER) ? null : PlanColumn.TECHNIQUE;
    } else if (words.has(CONTROL)) {
      return words.has(NUMBER) ? null : PlanColumn.METHOD;
    } else if (words.has(EQUIPMENT)) {
      return PlanColumn.EQUIPMENT;
    } else if (words.has(STEP, PROCESS) && words.has(NAME, NUMBER)) {
      return words.has(NAME) ? PlanColumn.STEP_NAME : PlanColumn.STEP_NUMBER;
    }
    return null;
  }

  private boolean give(Head head, PlanColumn column) {
    if (SINGLE.contains(column) && has(column)) {
      return false;
    }
    meant.computeIfAbsent(column, key -> new ArrayList<>()).add(head);
    open.remove(head);
    return true;
  }

  /** Gives the meaning, if no column has it, to the first open column that fits. */
  private @Nullable Head offer(PlanColumn column, BiPredicate<Head, Caption> fits) {
    Head head =
        has(column)
            ? null
            : open.entrySet().stream()
                .filter(each -> fits.test(each.getKey(), each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    return head != null && give(head, column) ? head : null;
  }

  /** As {@link #offer}, for where the heading leaves room for doubt. */
  private void guess(PlanColumn column, BiPredicate<Head, Caption> fits) {
    Head head = offer(column, fits);
    if (head != null) {
      guessed.put(head, column);
    }
  }

  private void settleSteps() {
    BiPredicate<Head, Caption> isStep =
        (head, words) ->
            words.has(STEP, PROCESS) && !words.has(CHARACTERISTIC, PARAMETER, SPECIFICATION);
    offer(PlanColumn.STEP_NUMBER, isStep.and((head, words) -> holdsNumbers(head)));
    offer(
        PlanColumn.STEP_NAME,
        isStep.and((head, words) -> words.has(STEP) && !followsProduct(head)));
    offer(PlanColumn.STEP_NAME, isStep.and((head, words) -> !followsProduct(head)));
    guess(
        PlanColumn.STEP_NAME,
        (head, words) -> words.isOnly(NAME) && follows(head, PlanColumn.STEP_NUMBER));
    guess(
        PlanColumn.STEP_NUMBER,
        (head, words) -> words.isOnly(NUMBER, PART) && precedesStepName(head) && !countsRows(head));
  }

  private void settleRest() {
    offer(PlanColumn.PRODUCT, (head, words) -> words.isOnly(PRODUCT));
    offer(
        PlanColumn.PRODUCT,
        (head, words) -> words.has(CHARACTERISTIC) && !words.has(NUMBER, SPECIFICATION));
    offer(PlanColumn.PROCESS, (head, words) -> words.has(PROCESS) && words.isOnly(PROCESS, STEP));
    guess(PlanColumn.PRODUCT, (head, words) -> words.has(CHARACTERISTIC) && !words.has(NUMBER));
    offer(
        PlanColumn.SPECIFICATION, (head, words) -> words.has(SPECIFICATION) && !words.has(NUMBER));
    offer(PlanColumn.NUMBER, (head, words) -> words.isOnly(NUMBER) && head.column() > 0);
    offer(PlanColumn.REACTION_PLAN, (head, words) -> words.has(REACTION));
    offer(PlanColumn.OWNER, (head, words) -> words.has(OWNER));
    guess(PlanColumn.REACTION_PLAN, (head, words) -> words.has(ACTION));
    guess(PlanColumn.METHOD, (head, words) -> words.isOnly(METHOD));
    guess(PlanColumn.TECHNIQUE, (head, words) -> words.isOnly(METHOD) || words.has(MEASUREMENT));
  }

  private boolean follows(Head head, PlanColumn column) {
    return of(column).stream()
        .anyMatch(
            other -> head.column() > 0 && heads.get(head.column() - 1).leader() == other.column());
  }

  private boolean followsProduct(Head head) {
    return head.column() > 0
        && Caption.loosely(heads.get(head.column() - 1).own()).isOnly(PRODUCT, CHARACTERISTIC)
        && Caption.loosely(head.own()).has(PROCESS)
        && head.column() > 1;
  }

  private boolean precedesStepName(Head head) {
    return of(PlanColumn.STEP_NAME).stream()
        .anyMatch(
            name -> name.column() > 0 && heads.get(name.column() - 1).leader() == head.column());
  }

  private List<String> valuesOf(Head head) {
    return IntStream.rangeClosed(1, ROWS_SAMPLED)
        .mapToObj(row -> headings.grid().text(headings.last() + row, head.column()))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private boolean holdsNumbers(Head head) {
    List<String> values = valuesOf(head);
    return 2
            * values.stream()
                .filter(text -> text.matches("(?U)\\p{L}{0,9}[ .#-]*\\d[\\d.,-]*\\p{L}?"))
                .count()
        > values.size();
  }

  /** A number that changes where the step does not is that of the row. */
  private boolean countsRows(Head head) {
    return valuesOf(head).stream().distinct().count()
            > valuesOf(of(PlanColumn.STEP_NAME).get(0)).stream().distinct().count()
        && valuesOf(head).contains("1");
  }

  /** An FMEA has steps, classes and controls too; only a plan goes on to samples and reactions. */
  boolean areOfAPlan() {
    long telling =
        Stream.of(
                PlanColumn.SPECIFICATION,
                PlanColumn.TECHNIQUE,
                PlanColumn.SAMPLE_SIZE,
                PlanColumn.SAMPLE_FREQUENCY,
                PlanColumn.METHOD,
                PlanColumn.REACTION_PLAN)
            .filter(this::has)
            .count();
    return telling >= 2
        && meant.size() > telling
        && (!areOfAnFmea() || (all.has(REACTION) && all.has(SAMPLE)));
  }

  boolean areOfAnFmea() {
    return heads.stream()
        .map(head -> Heading.ofExact(head.own()))
        .anyMatch(heading -> heading.isPlain() && heading.hasAny(Concept.MODE, Concept.RPN));
  }

  boolean has(PlanColumn column) {
    return meant.containsKey(column);
  }

  Set<PlanColumn> meanings() {
    return Set.copyOf(meant.keySet());
  }

  List<Head> of(PlanColumn column) {
    return meant.getOrDefault(column, List.of());
  }

  /** The columns of the sheet that one heading is merged over. */
  IntStream under(Head head) {
    return IntStream.iterate(
        head.column(),
        column -> column < heads.size() && heads.get(column).leader() == head.column(),
        column -> column + 1);
  }

  /** Those that are none of a plan's usual columns. */
  List<Head> extra() {
    return extra;
  }

  void tell(Notices notices) {
    guessed.forEach(
        (head, column) ->
            notices.add(
                addressOf(head),
                "The column "
                    + Phrases.quoted(head.text())
                    + " is taken to be the "
                    + column.words()
                    + "."));
    meant.forEach(
        (column, joined) -> {
          if (joined.size() > 1) {
            notices.add(
                addressOf(joined.get(0)),
                "The columns "
                    + joined.stream().map(head -> Phrases.quoted(head.own())).collect(joining(", "))
                    + " are read together as the "
                    + column.words()
                    + ".");
          }
        });
  }

  String addressOf(Head head) {
    int row = headings.last();
    while (row > headings.first() && headings.grid().text(row, head.column()).isEmpty()) {
      row--;
    }
    return headings.grid().address(row, head.column());
  }
}
