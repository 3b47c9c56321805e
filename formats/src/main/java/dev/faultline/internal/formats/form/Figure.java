package dev.faultline.internal.formats.form;

/** A column's value that is worked out, not written down. */
public enum Figure {
  /** The risk's place in the worksheet, from 1. */
  SERIAL,
  /** The severity that follows from system impact and user satisfaction. */
  SEVERITY,
  /** Where in the failure net the severity comes from. */
  INHERITANCE,
  /** The modes below that link to a mode and are not among its causes. */
  IMPLIED_CAUSES,
  RPN,
  PRIORITY,
  VERDICT,
  /** Of one action's re-rating, with the initial ratings where it gives none. */
  NEW_RPN,
  NEW_PRIORITY,
  MODE_CRITICALITY,
  /** The sum for the mode's item, severity class and mission phase. */
  ITEM_CRITICALITY,
  GLOBAL_RPN,
  TREATMENT
}
