package dev.faultline.internal.core.audit;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.Wording;
import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Risk;
import java.util.Set;
import java.util.stream.Stream;

final class CauseVague implements Check.OfRisk {
  private static final Set<String> STOCK_PHRASES =
      Wording.setOf(
          "operator error|operator mistake|operator failure|human error|human mistake|human factor|human factors|user error|error|mistake"
              + "|carelessness|negligence|lack of attention|machine failure|machine malfunction|machine error|equipment failure"
              + "|equipment malfunction|malfunction|failure|defect|bad part|bad design|poor design|design error|poor quality|bug"
              + "|software bug|software error|unknown|various|other|tbd|n/a|bedienfehler|bedienerfehler|menschliches versagen|unbekannt"
              + "|erreur humaine|erreur opérateur|inconnue|error humano|error del operador|error del operario|erro humano|falha humana"
              + "|erro do operador|errore umano|errore operatore|błąd operatora|błąd ludzki|人为失误|人为错误|操作失误|作業ミス|人為的ミス"
              + "|ヒューマンエラー|작업자 실수|작업자 부주의");

  @Override
  public Rule rule() {
    return Rule.warning(
        "cause-vague",
        "The cause repeats the failure mode, or is a stock phrase such as \"operator error\".",
        "No action can be aimed at a cause that does not say what goes wrong.",
        "Ask why until the answer names something that can be changed.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    Risk risk = assessed.risk();
    String cause = requireNonNullElse(risk.ofCause(Node.TEXT), "");
    String normal = Wording.normal(cause);
    boolean stock = STOCK_PHRASES.contains(normal);
    return Fault.when(
        stock || (!normal.isEmpty() && normal.equals(Wording.normal(risk.mode().text()))),
        () ->
            Fault.at(
                risk,
                risk.node(),
                Node.TEXT,
                "The cause "
                    + Wording.quoted(cause)
                    + (stock
                        ? " does not say what goes wrong."
                        : " only repeats the failure mode.")));
  }
}
