package dev.faultline.internal.formats.csv;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.assessment.Assessment;
import dev.faultline.internal.core.assessment.Evaluation;
import dev.faultline.internal.core.model.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ranked risks, worst first, under the same names as in the JSON. */
public final class AssessmentCsv {
  private AssessmentCsv() {}

  public static void write(Assessment assessment, OutputStream out) throws IOException {
    new CsvTable<AssessedRisk>()
        .column("id", each -> each.risk().id().value())
        .column("location", each -> each.risk().source())
        .column("item", each -> each.risk().item().name())
        .column("function", each -> each.risk().function().text())
        .column("mode", each -> each.risk().mode().text())
        .column("effects", each -> String.join("\n", each.effects()))
        .column("cause", each -> each.risk().ofCause(Node.TEXT))
        .column("severity", each -> each.initial().severity())
        .column("occurrence", each -> each.initial().occurrence())
        .column("detection", each -> each.initial().detection())
        .column("rpn", each -> each.initial().rpn())
        .column("actionPriority", each -> each.initial().actionPriority())
        .column("criticality", AssessedRisk::criticality)
        .column("verdict", each -> each.initial().verdict())
        .column("reason", each -> each.initial().reason())
        .column("revisedSeverity", revised(Evaluation::severity))
        .column("revisedOccurrence", revised(Evaluation::occurrence))
        .column("revisedDetection", revised(Evaluation::detection))
        .column("revisedRpn", revised(Evaluation::rpn))
        .column("revisedActionPriority", revised(Evaluation::actionPriority))
        .column("revisedVerdict", revised(Evaluation::verdict))
        .write(assessment.worstFirst(), out);
  }

  private static Function<AssessedRisk, @Nullable Object> revised(
      Function<Evaluation, @Nullable Object> figure) {
    return each -> {
      Evaluation revised = each.revised();
      return revised == null ? null : figure.apply(revised);
    };
  }
}
