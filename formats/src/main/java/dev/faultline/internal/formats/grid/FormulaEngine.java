package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * Computes formulas with POI's evaluator. The evaluator sees only values: when a formula needs one
 * that is still pending, it is set aside until that one is done. So nothing is cached, a long chain
 * needs no deep stack, and a cell that depends on an uncomputed one stays uncomputed.
 */
final class FormulaEngine {
  private final Reading reading;
  private final List<Formula> formulas;
  private final FormulaWorkbook workbook;
  private final Map<Place, Formula> untried = new HashMap<>();

  FormulaEngine(Reading reading, List<Formula> formulas, List<Formulas.DefinedName> names) {
    this.reading = reading;
    this.formulas = formulas;
    this.workbook = new FormulaWorkbook(reading.grids(), names);
    formulas.forEach(formula -> untried.put(formula.place(), formula));
  }

  void computeAll() {
    WorkbookEvaluator evaluator =
        new WorkbookEvaluator(workbook, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    Deque<Formula> waiting = new ArrayDeque<>();
    for (Formula formula : formulas) {
      if (untried.remove(formula.place()) != null) {
        waiting.push(formula);
      }
      while (!waiting.isEmpty()) {
        Optional<Formula> needed = attempt(evaluator, waiting.element());
        needed.ifPresentOrElse(waiting::push, waiting::pop);
      }
    }
  }

  /** Computes a formula or gives up on it, unless it names another that must be tried first. */
  private Optional<Formula> attempt(WorkbookEvaluator evaluator, Formula formula) {
    try {
      evaluator.clearAllCachedResultValues();
      ValueEval result = evaluator.evaluate(workbook.cellFor(formula));
      Cell cell = workbook.wasComplete() ? cellOf(result, formula.format()) : Cell.UNCOMPUTED;
      formula.resolve(cell);
      if (cell.isEmpty()) {
        workbook.keepEmptyText(formula.place());
      }
      return workbook.awaited().map(untried::remove);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // POI has no one exception for a formula that it cannot parse or a function that it lacks.
      return workbook.awaited().map(untried::remove);
    }
  }

  private Cell cellOf(ValueEval result, NumberFormat format) {
    if (result instanceof NumberEval number) {
      return reading.cells().number(number.getNumberValue(), format);
    }
    if (result instanceof StringEval text) {
      return reading.cells().text(text.getStringValue());
    }
    if (result instanceof BoolEval flag) {
      return Cell.ofBoolean(flag.getBooleanValue());
    }
    if (result instanceof ErrorEval error
        && error.getErrorCode() >= 0
        && !error.equals(ErrorEval.NAME_INVALID)) {
      return reading.cells().shared(Cell.ofError(error.getErrorString()));
    }
    return Cell.UNCOMPUTED;
  }
}
