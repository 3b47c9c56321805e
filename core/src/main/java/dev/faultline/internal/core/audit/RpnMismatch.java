package dev.faultline.internal.core.audit;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.assessment.AssessedRisk;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class RpnMismatch implements Check.OfRisk {
  private static final Pattern NUMBER =
      Pattern.compile("\\D*?(\\d{1,3}(?:[,. ]\\d{3})?|\\d{4,7})(?:[.,]0+)?(?:[^\\d.,]\\D*)?");
  private static final Pattern FRACTION = Pattern.compile("\\d+[.,]\\d+");

  @Override
  public Rule rule() {
    return Rule.error(
        "rpn-mismatch",
        "The sheet's own RPN is not the product of its ratings.",
        "Risks are ranked by this number, so a wrong one sends the effort to the wrong place.",
        "Check which is right, the ratings or the RPN, and correct the other.");
  }

  @Override
  public Stream<Fault> faultsIn(AssessedRisk assessed, Setting setting) {
    return StatedFigure.allIn(assessed, setting, Cause.STATED_RPN, Action.STATED_RPN)
        .filter(RpnMismatch::differs)
        .map(
            figure ->
                Fault.at(assessed.risk(), figure.node(), figure.field(), message(figure, setting)));
  }

  /** A word such as "High" in the RPN column states no number. */
  private static boolean differs(StatedFigure figure) {
    Integer rpn = figure.computed().rpn();
    Matcher stated = NUMBER.matcher(figure.stated());
    if (rpn == null || figure.stated().startsWith("#")) {
      return rpn != null;
    }
    return stated.matches()
        ? Integer.parseInt(stated.group(1).replaceAll("\\D", "")) != rpn
        : FRACTION.matcher(figure.stated()).matches();
  }

  private static String message(StatedFigure figure, Setting setting) {
    String product =
        setting.scheme().factors().stream()
            .map(factor -> String.valueOf(figure.computed().rank(factor)))
            .collect(joining(" x "));
    return figure.named("RPN")
        + " is "
        + figure.stated()
        + ", but "
        + product
        + " is "
        + figure.computed().rpn()
        + ".";
  }
}
