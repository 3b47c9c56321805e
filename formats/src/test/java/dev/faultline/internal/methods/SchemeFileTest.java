package dev.faultline.internal.methods;

import static dev.faultline.internal.methods.Nodes.ofModes;
import static dev.faultline.internal.methods.Nodes.rated;
import static dev.faultline.internal.methods.Nodes.scheme;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.scheme.Rank;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.SchemeFile;
import dev.faultline.internal.formats.json.Schemes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeFileTest {
  private static String written(Scheme scheme) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SchemeFile.write(scheme, out);
    return out.toString(UTF_8);
  }

  @Test
  void everyBuiltInSchemeFitsTheSchemaAndIsTheSameAfterWritingAndReading() throws IOException {
    assertThat(Schemes.builtIn())
        .extracting(Scheme::id)
        .containsExactlyInAnyOrder(
            "simple-3",
            "automotive-design",
            "automotive-process",
            "ethical",
            "generic-5",
            "mil-std-1629a");
    for (Scheme scheme : Schemes.builtIn()) {
      assertThat(SchemeFile.read(written(scheme).getBytes(UTF_8))).isEqualTo(scheme);
      assertThat(NativeFileTest.schema("scheme").validate(written(scheme), InputFormat.JSON))
          .isEmpty();
    }
  }

  @Test
  void theTwoAutomotiveSchemesDifferOnlyInSeverityAndName() {
    assertThat(scheme("automotive-process"))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes("id|name|audience|form|severity.ranks.description")
        .isEqualTo(scheme("automotive-design"));
  }

  @Test
  void noTwoRanksOfAScaleShareADescription() {
    for (Scheme scheme : Schemes.builtIn()) {
      scheme
          .factors()
          .forEach(
              factor ->
                  assertThat(scheme.scale(factor).ranks())
                      .extracting(Rank::description)
                      .doesNotHaveDuplicates());
    }
  }

  @Test
  void aSchemeCanHaveTwoFactorsLettersAndOneAsWorst() {
    String scale =
        """
        {"lowestIsWorst": true, "ranks": [
          {"rank": 1, "symbol": "A", "label": "Bad", "description": "Worst"},
          {"rank": 2, "symbol": "B", "label": "Fine", "description": "Best"}]}
        """;
    String file =
        """
        {"format": "faultline-scheme", "version": 1, "id": "ours", "name": "Ours", "verdictBy": "rpn",
         "severity": SCALE, "occurrence": SCALE, "rpnBands": [
          {"name": "urgent", "from": 1, "to": 2, "verdict": "action-required"},
          {"name": "calm", "from": 3, "to": 4, "verdict": "acceptable"}]}
        """;
    Scheme ours = SchemeFile.read(file.replace("SCALE", scale).getBytes(UTF_8));
    Analysis analysis =
        ofModes(
                "simple-3",
                rated("calm", 2, 2, 9),
                rated("second", 2, 1, 9),
                rated("first", 1, 2, 9))
            .with(Analysis.SCHEME, ours);
    assertThat(ours.severity().rankNamed("b").orElseThrow().value()).isEqualTo(2);
    assertThat(Assessment.of(analysis).worstFirst())
        .extracting(risk -> risk.risk().mode().text() + risk.initial().rpn())
        .containsExactly("first2", "second2", "calm4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generic-5         | "from": 20            | "from": 22            | RPN bands: there is a gap; nothing covers 20-21
          generic-5         | "to": 125             | "to": 100             | nothing covers 101-125
          generic-5         | "from": 20            | "from": 19            | RPN bands: 1-19 and 19-39 overlap
          generic-5         | "rank": 3             | "rank": 7             | severity: ranks: there is a gap; nothing covers 3
          generic-5         | "rank": 3             | "rank": 2             | severity: ranks: 2 and 2 overlap
          generic-5         | "label": "Minor"      | "label": ""           | rank 2 needs a label and a description
          generic-5         | "verdictBy": "rpn"    | "verdictBy": "matrix" | that table is missing
          generic-5         | "audience"            | "audiance"            | "audiance" is not a known key
          generic-5         | "version": 1          | "version": 2          | format version 2, from a newer Faultline
          automotive-design | "occurrence": "6-10"  | "occurrence": "7-10"  | incomplete: no row covers severity 9, occurrence 6, detection 1
          automotive-design | "occurrence": "6-10"  | "occurrence": "5-10"  | overlap at severity 9, occurrence 5, detection 1
          automotive-design | "0.5 per 1000"        | "0.05 per 1000"       | limits must ascend
          ethical           | "from": 3,            | "from": 4,            | classes: there is a gap; nothing covers 3
          ethical           | "E": "acceptable"     | "F": "acceptable"     | no verdict for severity B at occurrence E
          ethical           | "appetite": 5         | "appetite": 12        | the appetite is 12
          """)
  void aFaultyFileIsRefusedWithItsFault(String id, String good, String bad, String message)
      throws IOException {
    byte[] file = written(scheme(id)).replace(good, bad).getBytes(UTF_8);
    assertThatThrownBy(() -> SchemeFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
