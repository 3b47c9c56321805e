package dev.faultline.internal.formats.form;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.scheme.Scheme;

/** A customary arrangement of an FMEA's columns. Any analysis can be shown in any of them. */
public enum Form implements Keyword {
  CLASSIC("Failure Mode and Effects Analysis"),
  AIAG_VDA_DESIGN("Design Failure Mode and Effects Analysis"),
  AIAG_VDA_PROCESS("Process Failure Mode and Effects Analysis"),
  CRITICALITY("Failure Mode, Effects and Criticality Analysis"),
  ETHICAL_REGISTER("Ethical and Safety Risk Register");

  private final String title;

  Form(String title) {
    this.title = title;
  }

  /** The name printed at the top of the form. */
  public String title() {
    return title;
  }

  /** The form that the scheme names, else the one that suits what it has. */
  public static Form defaultFor(Scheme scheme) {
    if (scheme.form() != null) {
      return Keyword.parse(Form.class, scheme.form());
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
