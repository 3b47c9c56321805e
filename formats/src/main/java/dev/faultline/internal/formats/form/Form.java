package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.scheme.Scheme;
import java.util.List;
import java.util.stream.Stream;

/** A customary arrangement of an FMEA's columns. Any analysis can be shown in any of them. */
public enum Form implements Keyword {
  CLASSIC("Failure Mode and Effects Analysis"),
  AIAG_VDA_DESIGN("Design Failure Mode and Effects Analysis"),
  AIAG_VDA_PROCESS("Process Failure Mode and Effects Analysis"),
  CRITICALITY("Failure Mode, Effects and Criticality Analysis"),
  ETHICAL_REGISTER("Ethical and Safety Risk Register"),
  /** The one form that shows no worksheet. */
  CONTROL_PLAN("Control Plan");

  private final String title;

  Form(String title) {
    this.title = title;
  }

  /** The name printed at the top of the form. */
  public String title() {
    return title;
  }

  /** Those that lay the FMEA itself out. */
  public static List<Form> ofWorksheet() {
    return Stream.of(values()).filter(form -> form != CONTROL_PLAN).toList();
  }

  /** As a scheme or an exported workbook names it. */
  public static Form ofWorksheet(String keyword) {
    Form form = Keyword.parse(Form.class, keyword);
    if (form == CONTROL_PLAN) {
      throw new BadInputException("The control plan is no form of the worksheet.");
    }
    return form;
  }

  /** The form that the scheme names, else the one that suits what it has. */
  public static Form defaultFor(Scheme scheme) {
    if (scheme.form() != null) {
      return ofWorksheet(scheme.form());
    }
    if (!scheme.riskClasses().isEmpty() || !scheme.families().isEmpty()) {
      return ETHICAL_REGISTER;
    }
    if (scheme.priorityTable() != null) {
      return AIAG_VDA_DESIGN;
    }
    return scheme.hasRpn() ? CLASSIC : CRITICALITY;
  }
}
