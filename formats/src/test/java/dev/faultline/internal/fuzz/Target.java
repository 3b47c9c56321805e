package dev.faultline.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.audit.Audit;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Likelihood;
import dev.faultline.internal.core.scheme.OccurrenceRank;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.OutputFormat;
import dev.faultline.internal.formats.WriteOptions;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.CellFuzzing;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.AssessmentJson;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.sheet.Sheets;
import dev.faultline.internal.formats.sheet.cells.Dates;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The readers that are fuzzed. Each must end in a result or a {@link BadInputException}. */
enum Target implements Keyword {
  DELIMITED,
  MARKUP,
  XLSX,
  ODS,
  DOCX,
  NUMBER_FORMAT,
  FORMULA,
  TABLE,
  NATIVE,
  SCHEME,
  VALUES;

  private static final LocalDate TODAY = LocalDate.of(2026, 3, 1);

  void read(byte[] input) throws IOException {
    String text = new String(input, UTF_8);
    switch (this) {
      case DELIMITED -> Workbook.read(input, "fuzz.csv");
      case MARKUP -> Workbook.read(input, "fuzz.md");
      case XLSX -> Packages.readXlsxBothWays(input);
      case ODS -> Workbook.read(Packages.ods(input), "fuzz.ods");
      case DOCX -> Workbook.read(Packages.docx(input), "fuzz.docx");
      case NUMBER_FORMAT -> CellFuzzing.showNumbersAs(text);
      case FORMULA -> CellFuzzing.compute(text.lines().toList());
      case TABLE -> use(analysisOn(text));
      case NATIVE -> use(NativeFile.read(input));
      case SCHEME -> use(analysisOn(Seeds.RATED, SchemeFile.read(input)));
      case VALUES -> readValue(text);
    }
  }

  List<byte[]> seeds() throws IOException {
    return Seeds.of(this);
  }

  static Analysis analysisOn(String sheets) {
    return analysisOn(sheets, null);
  }

  /** The sheets are written as in the tests, with a form feed between them. */
  private static Analysis analysisOn(String sheets, Scheme scheme) {
    List<Grid> grids = new ArrayList<>();
    for (String sheet : sheets.split("\f", 5)) {
      grids.add(Sheets.grid("Sheet " + grids.size(), sheet));
    }
    Workbook workbook = new Workbook(grids, List.of());
    return AnalysisFile.of(workbook, ReadOptions.NONE.withScheme(scheme), "fuzz.xlsx").analysis();
  }

  /** Whatever was read can be assessed, audited, saved and opened again. */
  private static void use(Analysis analysis) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try {
      AssessmentJson.plain(Assessment.of(analysis), List.of());
      Audit.of(analysis, TODAY).findings();
      OutputFormat.CSV.write(analysis, WriteOptions.NONE, OutputStream.nullOutputStream());
      NativeFile.writeCompact(analysis, saved);
      NativeFile.read(saved.toByteArray());
    } catch (BadInputException e) {
      throw new AssertionError("An analysis was read, and then refused", e);
    }
  }

  private static void readValue(String text) {
    Cell cell = Cell.ofText(text);
    Dates dates = new Dates();
    dates.learnFrom(cell);
    dates.in(cell);
    Numerals.rank(cell);
    Numerals.ranksByLine(cell);
    Numerals.symbol(cell.text());
    Likelihood stated = Likelihood.parse(text);
    for (Scheme scheme : Schemes.builtIn()) {
      try {
        OccurrenceRank.of(scheme, stated, 5000.0);
      } catch (BadInputException noTable) {
        // The next scheme may have a table for it.
      }
    }
  }
}
