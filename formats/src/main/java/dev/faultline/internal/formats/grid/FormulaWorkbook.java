package dev.faultline.internal.formats.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;

/** The grids as POI's evaluator wants to see them. No other workbook is ever opened. */
final class FormulaWorkbook implements EvaluationWorkbook {
  /** A look-up down a long column in every row would take hours, so the reads are rationed. */
  private static final long SHARED_READS = 30_000_000;

  private static final int READS_FOR_EACH_FORMULA = 100;

  private final List<GridBuilder> grids;
  private final FormulaSyntax syntax;
  private long readsLeft = SHARED_READS;
  private final Set<Place> emptyTexts = new HashSet<>();
  private Ptg[] tokens = {};
  private @Nullable FormulaCell current;
  private @Nullable Place awaited;

  FormulaWorkbook(List<GridBuilder> grids, List<Formulas.DefinedName> names) {
    this.grids = grids;
    this.syntax = new FormulaSyntax(names);
  }

  /** Makes this the one formula that the evaluator sees. */
  EvaluationCell cellFor(Formula formula) {
    awaited = null;
    readsLeft = Math.max(readsLeft, READS_FOR_EACH_FORMULA);
    int sheet = getSheetIndex(formula.grid().name());
    tokens = syntax.parse(formula, sheet);
    current = new FormulaCell(new Sheet(sheet), formula.row(), formula.column(), Cell.UNCOMPUTED);
    return current;
  }

  /** A result of "" is an empty cell in the grid, but in arithmetic it is an error and not 0. */
  void keepEmptyText(Place place) {
    emptyTexts.add(place);
  }

  /** Whether the last evaluation got every cell it asked for. Some functions hide a refusal. */
  boolean wasComplete() {
    return awaited == null && readsLeft >= 0;
  }

  /** The uncomputed cell at which the last evaluation stopped, if that is why it did. */
  Optional<Place> awaited() {
    return Optional.ofNullable(awaited);
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return tokens;
  }

  @Override
  public String getSheetName(int index) {
    return grids.get(index).name();
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return ((Sheet) sheet).index;
  }

  @Override
  public int getSheetIndex(String name) {
    for (int index = 0; index < grids.size(); index++) {
      if (grids.get(index).name().equalsIgnoreCase(name)) {
        return index;
      }
    }
    throw new UnsupportedOperationException("There is no sheet " + name);
  }

  @Override
  public EvaluationSheet getSheet(int index) {
    return new Sheet(index);
  }

  @Override
  public ExternalSheet getExternalSheet(String first, @Nullable String last, int workbook) {
    return last == null || last.equals(first)
        ? new ExternalSheet(null, first)
        : new ExternalSheetRange(null, first, last);
  }

  @Override
  public EvaluationName getName(NamePtg name) {
    return syntax.nameAt(name.getIndex());
  }

  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    return syntax.getName(name, sheet);
  }

  @Override
  public UDFFinder getUDFFinder() {
    return AggregatingUDFFinder.DEFAULT;
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public void clearAllCachedResultValues() {}

  @Override
  public ExternalSheet getExternalSheet(int index) {
    throw FormulaSyntax.external();
  }

  @Override
  public int convertFromExternSheetIndex(int index) {
    throw FormulaSyntax.external();
  }

  @Override
  public ExternalName getExternalName(int sheet, int name) {
    throw FormulaSyntax.external();
  }

  @Override
  public ExternalName getExternalName(String name, String sheet, int workbook) {
    throw FormulaSyntax.external();
  }

  @Override
  public String resolveNameXText(NameXPtg name) {
    throw FormulaSyntax.external();
  }

  private final class Sheet implements EvaluationSheet {
    private final int index;

    Sheet(int index) {
      this.index = index;
    }

    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
      if (current != null
          && current.row() == row
          && current.column() == column
          && getSheetIndex(current.sheet()) == index) {
        return current;
      }
      if (--readsLeft < 0) {
        throw new UnsupportedOperationException("The formula reads too many cells");
      }
      Cell cell = grids.get(index).cell(row, column);
      if (cell.isUncomputed()) {
        awaited = new Place(grids.get(index), row, column);
        throw new UnsupportedOperationException("The formula needs the result of another");
      }
      boolean blank =
          cell.isEmpty() && !emptyTexts.contains(new Place(grids.get(index), row, column));
      return blank ? null : new FormulaCell(this, row, column, cell);
    }

    @Override
    public int getLastRowNum() {
      return grids.get(index).height() - 1;
    }

    @Override
    public boolean isRowHidden(int row) {
      return grids.get(index).isRowHidden(row);
    }

    @Override
    public void clearAllCachedResultValues() {}
  }
}
