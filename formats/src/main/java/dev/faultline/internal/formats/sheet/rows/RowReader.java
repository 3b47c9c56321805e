package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Column;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Notices;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.layout.Table;
import dev.faultline.internal.formats.sheet.scales.Scales;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes down a table once, gathering each failure mode's lines and reading them. */
public final class RowReader {
  /** In effects and causes. Assessing a cause takes time in proportion to its mode's effects. */
  private static final int LARGEST_GATHERED_MODE = 200;

  private final Sheet sheet;
  private final Draft root;
  private final Structure structure;
  private final ModeDetails details;
  private final ChainReader chain;
  private final int modeColumn;
  private final int[] ofFailures;
  private final List<RiskLines> risks = new ArrayList<>();
  private @Nullable Draft mode;
  private @Nullable Line firstOfMode;
  private String modeWording = "";

  /** The items with all under them, the team's own columns, and where everything came from. */
  public record Result(List<Item> items, List<Column> columns, Provenance provenance) {}

  private RowReader(Sheet sheet) {
    this.sheet = sheet;
    root = new Draft(Kind.ANALYSIS, sheet.table().lines().get(0), -1, "");
    structure = new Structure(sheet, root);
    details = new ModeDetails(sheet);
    chain = new ChainReader(sheet);
    modeColumn = sheet.column(Meaning.MODE);
    ofFailures = sheet.table().columns(RowReader::isOfFailure);
  }

  /**
   * Reads every line.
   *
   * @param header the cells that the analysis's own fields came from
   */
  public static Result read(
      Table table, Scales scales, Dates dates, Map<Field<?>, String> header, Notices notices) {
    Sheet sheet = new Sheet(table, scales, new Extras(table), new Phrases(), dates, notices);
    List<Draft> items = table.lines().isEmpty() ? List.of() : new RowReader(sheet).readAll();
    Origins origins = new Origins(table, header, sheet.extras().sources());
    return new Result(Assembly.itemsOf(items, origins), sheet.extras().columns(), origins);
  }

  private static boolean isOfFailure(Meaning meaning) {
    return meaning.isChain()
        || meaning.isFactor()
        || meaning.isControl()
        || meaning.isAction()
        || meaning.isRerating()
        || meaning == Meaning.ACTION_TAKEN
        || meaning == Meaning.CRITERION
        || meaning == Meaning.ALPHA;
  }

  private List<Draft> readAll() {
    for (Line line : sheet.table().lines()) {
      String section = line.section();
      if (section == null) {
        read(line);
      } else {
        closeMode();
        structure.openSection(line, section);
      }
    }
    closeMode();
    chain.finish();
    return root.children;
  }

  private void read(Line line) {
    String wording = line.cell(modeColumn).text();
    String above = mode == null ? "" : modeWording;
    boolean named = !line.ownText(modeColumn).isEmpty();
    if (mode != null && !named && sheet.blanksMeanDitto(line) && onlyAddsWording(line)) {
      structure.extend(line);
    } else {
      boolean ditto =
          wording.isEmpty()
              && sheet.blanksMeanDitto(line)
              && !structure.changesBefore(line, modeColumn);
      wording = ditto ? above : wording;
      boolean moved = structure.advance(line, named);
      if (moved
          || !wording.equals(above)
          || (firstOfMode != null && details.differ(line, firstOfMode))) {
        closeMode();
      }
    }
    details.readItem(line, structure.item(line));
    if (mode == null && !holdsFailure(line)) {
      readStructureOnly(line);
      return;
    }
    if (mode == null) {
      openMode(line, wording);
    }
    addToRisk(line);
  }

  /** Beside a mode's rows, functions and requirements are often listed a row each. */
  private boolean onlyAddsWording(Line line) {
    if (firstOfMode != null && details.differ(line, firstOfMode)) {
      return false;
    }
    boolean moves = structure.changesBefore(line, sheet.table().width() - 1);
    return !moves
        || (line.isCarried(modeColumn) && !risks.get(risks.size() - 1).isEndedBy(line, sheet));
  }

  private boolean holdsFailure(Line line) {
    for (int column : ofFailures) {
      if (!Phrases.isUnused(line.cell(column))) {
        return true;
      }
    }
    return false;
  }

  private void readStructureOnly(Line line) {
    if (structure.namesFunction()) {
      structure.function(line);
    }
    details.rememberForModes(line, structure.item(line));
    sheet.noteLeftOver(
        line,
        meaning ->
            (meaning.isStructure()
                    && meaning != Meaning.ELEMENT
                    && meaning != Meaning.ELEMENT_FUNCTION)
                || ModeDetails.isOfItem(meaning)
                || meaning == Meaning.SCHEME
                || meaning == Meaning.DERIVED
                || (ModeDetails.passesDown(meaning) && sheet.table().has(Meaning.ALPHA)));
  }

  /**
   * A mode that comes up again under the same function, as in a sheet sorted by RPN, is one mode.
   */
  private void openMode(Line line, String wording) {
    Draft function = structure.function(line);
    String key = details.key(line, Words.name(wording));
    mode = wording.isEmpty() ? null : function.find(Kind.MODE, key);
    if (mode == null || !takesMoreRows(mode)) {
      mode = function.add(key, new Draft(Kind.MODE, line, -1, wording));
      mode.set(FailureMode.SOURCE, line.address());
      details.readMode(line, mode, structure.item(line));
    }
    firstOfMode = line;
    modeWording = wording;
  }

  /** Causes read with no effect would take the severity of any that came later. */
  private boolean takesMoreRows(Draft known) {
    return known.children.size() < LARGEST_GATHERED_MODE
        && (known.startsWith(Kind.EFFECT) || !sheet.table().has(Meaning.SEVERITY));
  }

  private void addToRisk(Line line) {
    if (risks.isEmpty()
        || !sheet.blanksMeanDitto(line)
        || risks.get(risks.size() - 1).isEndedBy(line, sheet)) {
      risks.add(
          new RiskLines(structure.text(Meaning.ELEMENT), structure.text(Meaning.ELEMENT_FUNCTION)));
    }
    risks.get(risks.size() - 1).add(line, sheet);
  }

  private void closeMode() {
    if (mode != null) {
      chain.read(mode, risks);
    }
    risks.clear();
    mode = null;
    firstOfMode = null;
  }
}
