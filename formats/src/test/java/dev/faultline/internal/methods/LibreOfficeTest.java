package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.action;
import static dev.faultline.internal.methods.Nodes.analysis;
import static dev.faultline.internal.methods.Nodes.changed;
import static dev.faultline.internal.methods.Nodes.is;
import static dev.faultline.internal.methods.Nodes.item;
import static dev.faultline.internal.methods.Nodes.mode;
import static dev.faultline.internal.methods.Nodes.node;
import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.RiskClass;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.Form;
import dev.faultline.internal.formats.form.FormCell;
import dev.faultline.internal.formats.form.FormColumn;
import dev.faultline.internal.formats.form.FormRow;
import dev.faultline.internal.formats.form.Worksheet;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.Progress;
import dev.faultline.internal.formats.grid.Workbook;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.formats.xlsx.CellText;
import dev.faultline.internal.formats.xlsx.Marks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has LibreOffice open exports that lack their formulas' results, compute them and save them. */
class LibreOfficeTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "+A1",
          "-2",
          "@SUM(A1)",
          "'quoted",
          "_x000D_",
          "_x005F_x0041_",
          "_x1_",
          "a\rb\u0001c\0",
          "tab\tand\nline\tend",
          " padded ",
          "#N/A",
          "<b>&amp;",
          "密封 🙂",
          "0010",
          "lone \uD83D",
          "x".repeat(40_000));

  private record Export(Analysis analysis, Form form, Grid written, Path resaved) {}

  private static final List<Export> EXPORTS = new ArrayList<>();

  @BeforeAll
  static void recalculateAndSave(@TempDir Path folder) throws IOException, InterruptedException {
    Map<Analysis, List<Form>> wanted = new LinkedHashMap<>();
    for (Scheme scheme :
        Schemes.builtIn().stream()
            .filter(each -> !each.id().equals("automotive-process"))
            .toList()) {
      wanted.put(everyCombination(scheme), List.of(Form.defaultFor(scheme)));
    }
    Examples.all()
        .forEach(
            example ->
                wanted.put(example, List.of(Form.CLASSIC, Form.defaultFor(example.scheme()))));
    wanted.put(
        ofModes(
            "generic-5", AWKWARD.stream().map(text -> rated(text, 2, 2, 2)).toArray(Node[]::new)),
        List.of(Form.CLASSIC));
    int seed = 0;
    for (Form form : Form.ofWorksheet()) {
      wanted.put(new RandomAnalyses(seed++).analysis(), List.of(form));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "resaved"));
    for (Map.Entry<Analysis, List<Form>> each : wanted.entrySet()) {
      for (Form form : EnumSet.copyOf(each.getValue())) {
        String name = EXPORTS.size() + ".xlsx";
        byte[] bytes = OpenWorkbook.export(each.getKey(), form);
        writeWithoutResults(bytes, folder.resolve(name));
        EXPORTS.add(
            new Export(
                each.getKey(),
                form,
                Workbook.read(bytes, name).grids().get(0),
                folder.resolve("resaved").resolve(name)));
        command.add(name);
      }
    }
    Process office;
    try {
      office =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
    } catch (IOException e) {
      office = abort("LibreOffice is not installed");
    }
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroy);
      office.destroy();
    }
  }

  /** Every rank of each scale, and in each factor's place a missing and an unusable rating too. */
  private static Analysis everyCombination(Scheme scheme) {
    List<Node> items = new ArrayList<>();
    for (Optional<Rating> severity : ratingsOn(scheme.severity())) {
      List<Node> parts =
          new ArrayList<>(List.of(with(node(Kind.EFFECT, "Effect"), Effect.SEVERITY, severity)));
      for (Optional<Rating> occurrence : ratingsOn(scheme.occurrence())) {
        for (Optional<Rating> detection : ratingsOn(scheme.detection())) {
          Node control = with(node(Kind.CONTROL, "Test"), Control.DETECTION, detection);
          Object[] children =
              parts.size() % 9 == 0
                  ? new Object[] {
                    control,
                    action(is(Action.SEVERITY, 2)),
                    action(is(Action.OCCURRENCE, 2)),
                    action()
                  }
                  : new Object[] {control};
          parts.add(
              with(
                  node(Kind.CAUSE, "Cause " + parts.size(), children),
                  Cause.OCCURRENCE,
                  occurrence));
        }
      }
      Node item = item("Item " + items.size(), mode("Mode", parts.toArray()));
      List<RiskClass> classes = scheme.riskClasses();
      items.add(
          classes.isEmpty()
              ? item
              : changed(
                  item, is(Item.RISK_CLASS, classes.get(items.size() % classes.size()).id())));
    }
    return analysis(scheme.id(), items.toArray());
  }

  private static List<Optional<Rating>> ratingsOn(@Nullable Scale scale) {
    List<Optional<Rating>> ratings = new ArrayList<>(List.of(Optional.empty()));
    if (scale != null) {
      ratings.add(Optional.of(new Rating.Unreadable("?")));
      scale.ranks().forEach(rank -> ratings.add(Optional.of(Rating.of(rank.value()))));
    }
    return ratings;
  }

  private static Node with(Node node, Field<Rating> field, Optional<Rating> rating) {
    return node.withFields(node.fields().with(field, rating.orElse(null)));
  }

  private static void writeWithoutResults(byte[] workbook, Path file) throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            new String(in.readAllBytes(), UTF_8)
                .replaceAll("</f><v>[^<]*</v>", "</f>")
                .getBytes(UTF_8));
      }
    }
  }

  @Test
  void itsFiguresAgreeWithOursForEveryCombinationOfRatings() {
    Set<String> withPriority = new HashSet<>();
    for (Export export : EXPORTS) {
      Grid ours = export.written();
      Grid theirs = Workbook.read(export.resaved()).grids().get(0);
      Worksheet worksheet = Worksheet.of(export.analysis(), export.form());
      int headings =
          IntStream.range(0, ours.rowCount())
              .filter(row -> columnOf(ours, row, Marks.ROW_ID) >= 0)
              .findFirst()
              .orElseThrow();
      for (FormColumn column :
          worksheet.columns().stream().filter(each -> each.figure() != null).toList()) {
        int at = columnOf(ours, headings, column.heading());
        for (FormRow row : worksheet.rows()) {
          int on = headings + 1 + row.index();
          Cell computed = theirs.shownAt(on, at);
          FormCell cell = worksheet.cell(column, row);
          assertThat(CellText.shows(ours.shownAt(on, at), cell.value()))
              .as("the saved result in %s", ours.address(on, at))
              .isTrue();
          if (cell.value() instanceof Double figure) {
            assertThat(computed.number().orElseThrow()).isCloseTo(figure, withinPercentage(1e-7));
          } else {
            assertThat(computed.text())
                .as("%s of %s", ours.address(on, at), export.resaved())
                .isEqualTo(cell.text());
          }
          if (column.figure() == Figure.PRIORITY && !computed.isEmpty()) {
            withPriority.add(Examples.ranks(requireNonNull(row.risk()).initial()));
          }
        }
      }
    }
    assertThat(withPriority).hasSize(1_000);
  }

  private static int columnOf(Grid grid, int row, String text) {
    return IntStream.range(0, grid.width(row))
        .filter(at -> grid.text(row, at).equals(text))
        .findFirst()
        .orElse(-1);
  }

  @Test
  void whatItSavesIsTheSameAnalysis() {
    for (Export export : EXPORTS) {
      AnalysisFile back = AnalysisFile.read(export.resaved(), ReadOptions.NONE, Progress.NONE);
      assertThat(back.notices()).as("%s", export.resaved()).isEmpty();
      assertThat(Examples.ratingsIn(back.analysis()))
          .isEqualTo(Examples.ratingsIn(export.analysis()));
      assertThat(back.analysis()).as("%s", export.resaved()).isEqualTo(export.analysis());
    }
  }
}
