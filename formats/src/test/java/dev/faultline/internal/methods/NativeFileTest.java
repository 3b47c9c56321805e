package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.AtomicFile;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeFileTest {
  private static final Schema ANALYSIS = schema("analysis");

  static Schema schema(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(
            NativeFile.class.getResourceAsStream("/dev/faultline/schema/" + name + ".schema.json"));
  }

  private static String written(Analysis analysis) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NativeFile.write(analysis, out);
    return out.toString(UTF_8);
  }

  private static String small() throws IOException {
    return written(ofModes("simple-3", rated("Leaks", 3, 2, 1)));
  }

  @Property(seed = "3")
  void writingAndReadingGivesTheSameAnalysisAndTheSameText(@ForAll long seed) throws IOException {
    Analysis analysis = new RandomAnalyses(seed).analysis();
    String text = written(analysis);
    Analysis read = NativeFile.read(text.getBytes(UTF_8));
    assertThat(read).isEqualTo(analysis);
    assertThat(written(read)).isEqualTo(text);
    assertThat(ANALYSIS.validate(text, InputFormat.JSON)).isEmpty();
  }

  @Test
  void theSchemaRefusesWhatTheReaderRefuses() throws IOException {
    assertThat(
            ANALYSIS.validate(
                small().replace("\"occurrence\": 2", "\"ocurrence\": 2"), InputFormat.JSON))
        .isNotEmpty();
  }

  @Test
  void oneEditChangesOneLine() throws IOException {
    Analysis analysis = ofModes("simple-3", rated("Leaks", 3, 2, 1));
    List<String> lines =
        new ArrayList<>(written(analysis.with(Analysis.TITLE, "Valve")).lines().toList());
    lines.removeAll(written(analysis).lines().toList());
    assertThat(lines).containsExactly("  \"title\": \"Valve\",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedAgainByAWindowsEditorReadsTheSame(String charset) throws IOException {
    String text = small();
    byte[] saved = ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset);
    assertThat(AnalysisFile.read(saved, "a.json", ReadOptions.NONE).analysis())
        .isEqualTo(NativeFile.read(text.getBytes(UTF_8)));
  }

  @Test
  void aNewerVersionIsRefusedByNameWhateverElseItHolds() {
    byte[] newer =
        "{\"items\": [{\"hazards\": 1}], \"version\": 7, \"format\": \"faultline-analysis\"}"
            .getBytes(UTF_8);
    assertThatThrownBy(() -> NativeFile.read(newer))
        .hasMessageContainingAll("format version 7", "newer Faultline", "up to version 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "occurrence": 2  | "ocurrence": 2                     | "ocurrence" is not a field of a cause
          "occurrence": 2  | "occurrence": 2.5                  | occurrence: expected a whole number, found 2.5
          "occurrence": 2  | "occurrence": 2, "occurrence": 1   | not valid JSON at line
          "occurrence": 2  | "leadsTo": ["gone"]                | links to gone, which is not in the analysis
          "title": "Pump"  | "started": "31/12/2026"            | started: "31/12/2026" is not a date
          "title": "Pump"  | "title": Pump                      | not valid JSON at line 4
          "version": 1     | "version": "one"                   | "version" must be a whole number
          faultline-       | other-                             | not a Faultline analysis
          """)
  void aFaultIsNamed(String good, String bad, String message) throws IOException {
    byte[] file = small().replace(good, bad).getBytes(UTF_8);
    assertThatThrownBy(() -> NativeFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileCutOffAnywhereIsCalledTruncated() throws IOException {
    byte[] whole = small().strip().getBytes(UTF_8);
    for (int length = 1; length < whole.length; length += 7) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> NativeFile.read(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("pump.fmea.json"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("pump.fmea.json");
  }
}
