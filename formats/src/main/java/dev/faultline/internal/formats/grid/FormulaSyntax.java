package dev.faultline.internal.formats.grid;

import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Turns the text of a formula into POI's tokens, and knows the names that it may use. */
final class FormulaSyntax implements FormulaParsingWorkbook {
  private final List<Formulas.DefinedName> names;

  FormulaSyntax(List<Formulas.DefinedName> names) {
    this.names = names;
  }

  static UnsupportedOperationException external() {
    return new UnsupportedOperationException("The formula refers to something outside the sheets");
  }

  Ptg[] parse(Formula formula, int sheet) {
    Ptg[] tokens = parse(formula.text(), FormulaType.CELL, sheet);
    for (Ptg token : tokens) {
      shift(token, formula.rowShift(), formula.columnShift());
    }
    return tokens;
  }

  EvaluationName nameAt(int index) {
    return new Defined(index);
  }

  private Ptg[] parse(String text, FormulaType type, int sheet) {
    Ptg[] tokens = FormulaParser.parse(text, this, type, sheet);
    if (!FormulaFunctions.areAllComputed(tokens)) {
      throw new UnsupportedOperationException("The formula has a function that is not computed");
    }
    return tokens;
  }

  /** POI's own SharedFormula forgets the sheet of a reference that it shifts. */
  private static void shift(Ptg token, int rows, int columns) {
    if (token instanceof RefPtgBase cell) {
      cell.setRow(cell.getRow() + (cell.isRowRelative() ? rows : 0));
      cell.setColumn(cell.getColumn() + (cell.isColRelative() ? columns : 0));
    } else if (token instanceof AreaPtgBase area) {
      if (area.getFirstRow() > 0 || area.getLastRow() < Limits.ROWS - 1) {
        area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? rows : 0));
        area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? rows : 0));
      }
      area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? columns : 0));
      area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? columns : 0));
    }
  }

  @Override
  public @Nullable EvaluationName getName(String name, int sheet) {
    EvaluationName found = null;
    for (int index = 0; index < names.size(); index++) {
      Formulas.DefinedName defined = names.get(index);
      if (defined.name().equalsIgnoreCase(name)
          && (defined.sheet() == sheet || (defined.sheet() < 0 && found == null))) {
        found = nameAt(index);
      }
    }
    return found;
  }

  @Override
  public Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
    if (AggregatingUDFFinder.DEFAULT.findFunction(name) == null) {
      throw external();
    }
    return new NameXPxg(null, name);
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return new Ref3DPxg(local(sheet), cell);
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    return new Area3DPxg(local(sheet), area);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    throw external();
  }

  @Override
  public Table getTable(String name) {
    throw external();
  }

  @Override
  public int getExternalSheetIndex(String sheet) {
    throw external();
  }

  @Override
  public int getExternalSheetIndex(String workbook, String sheet) {
    throw external();
  }

  private static SheetIdentifier local(SheetIdentifier sheet) {
    if (sheet.getBookName() != null) {
      throw external();
    }
    return sheet;
  }

  private final class Defined implements EvaluationName {
    private final int index;

    Defined(int index) {
      this.index = index;
    }

    /** A relative name means another cell wherever it is used, which POI does not follow. */
    @Override
    public Ptg[] getNameDefinition() {
      Formulas.DefinedName name = names.get(index);
      Ptg[] tokens = parse(name.formula(), FormulaType.NAMEDRANGE, name.sheet());
      for (Ptg token : tokens) {
        if ((token instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative()))
            || (token instanceof AreaPtgBase area
                && (area.isFirstRowRelative() || area.isFirstColRelative()))) {
          throw external();
        }
      }
      return tokens;
    }

    @Override
    public String getNameText() {
      return names.get(index).name();
    }

    @Override
    public boolean isFunctionName() {
      return false;
    }

    @Override
    public boolean hasFormula() {
      return true;
    }

    @Override
    public boolean isRange() {
      return true;
    }

    @Override
    public NamePtg createPtg() {
      return new NamePtg(index);
    }
  }
}
