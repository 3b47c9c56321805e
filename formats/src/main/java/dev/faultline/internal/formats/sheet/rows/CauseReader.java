package dev.faultline.internal.formats.sheet.rows;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.grid.Cell;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one risk's lines into a cause with its controls. */
final class CauseReader {
  private static final Map<Meaning, Field<String>> TEXTS =
      new EnumMap<>(
          Map.of(
              Meaning.SPECIAL_CLASS, Cause.SPECIAL_CLASS,
              Meaning.FILTER_CODE, Cause.FILTER_CODE,
              Meaning.JUSTIFICATION, Cause.JUSTIFICATION,
              Meaning.REMARKS, Cause.REMARKS,
              Meaning.ELEMENT, Cause.ELEMENT,
              Meaning.ELEMENT_FUNCTION, Cause.ELEMENT_FUNCTION,
              Meaning.PRIORITY, Cause.STATED_PRIORITY));

  private final Sheet sheet;
  private final ActionReader actions;
  private final int[] controls;
  private final int[] texts;
  private final int detection;

  CauseReader(Sheet sheet) {
    this.sheet = sheet;
    actions = new ActionReader(sheet);
    controls = sheet.table().columns(Meaning::isControl);
    texts = sheet.table().columns(TEXTS::containsKey);
    detection = sheet.column(Meaning.DETECTION);
  }

  /** Adds the cause to the mode; null where the lines say nothing that a cause would hold. */
  @Nullable Draft read(RiskLines risk, Draft mode) {
    Draft cause =
        new Draft(
            Kind.CAUSE,
            risk.head(),
            -1,
            risk.cause == null ? "" : sheet.text(risk.cause, Meaning.CAUSE));
    readOccurrence(risk, cause);
    cause.set(Cause.ELEMENT, risk.element);
    cause.set(Cause.ELEMENT_FUNCTION, risk.elementFunction);
    if (risk.rpn != null) {
      cause.set(Cause.STATED_RPN, sheet.stated(risk.rpn, sheet.column(Meaning.RPN)));
    }
    if (risk.detection != null && !risk.lines.contains(risk.detection)) {
      Draft control = cause.add(control(risk.detection, -1, ""));
      control.set(
          Control.DETECTION, sheet.scales().read(Factor.DETECTION, risk.detection, detection));
    }
    for (int at = 0; at < risk.lines.size(); at++) {
      Line line = risk.lines.get(at);
      readTexts(line, at == 0, cause);
      readControls(line, at == 0, cause);
      actions.read(line, at == 0, cause);
      sheet.extras().read(line, at == 0, cause);
    }
    if (cause.fields.isEmpty() && cause.children.isEmpty()) {
      return null;
    }
    cause.set(Cause.SOURCE, cause.line.address());
    return mode.add(cause);
  }

  private void readOccurrence(RiskLines risk, Draft cause) {
    int column = sheet.column(Meaning.OCCURRENCE);
    if (risk.occurrence != null) {
      cause.set(Cause.OCCURRENCE, sheet.scales().read(Factor.OCCURRENCE, risk.occurrence, column));
      Cell cell = risk.occurrence.cell(column);
      cause.set(Cause.OCCURRENCE_BASIS, sheet.scales().isLikelihood(cell) ? cell.text() : null);
    }
  }

  private void readTexts(Line line, boolean first, Draft cause) {
    for (int column : texts) {
      Meaning meaning = sheet.table().meaning(column);
      boolean known =
          meaning == Meaning.PRIORITY && cause.fields.get(Cause.STATED_PRIORITY) != null;
      String text = first || !line.isCarried(column) ? sheet.stated(line, column) : "";
      if (meaning == Meaning.SPECIAL_CLASS && !text.isEmpty()) {
        text = sheet.unlessPlaceholder(line, column);
      }
      if (known && !text.isEmpty() && !text.equals(cause.fields.get(Cause.STATED_PRIORITY))) {
        sheet.extras().keep(cause, column, text);
      } else {
        cause.append(requireNonNull(TEXTS.get(meaning)), text);
      }
    }
  }

  /** The line's detection rating goes to its detection control, or to a blank one. */
  private void readControls(Line line, boolean first, Draft cause) {
    Rating rating =
        first || !line.isCarried(detection)
            ? sheet.scales().read(Factor.DETECTION, line, detection)
            : null;
    Draft rated = null;
    for (int column : controls) {
      String text = first || !line.isCarried(column) ? sheet.unlessPlaceholder(line, column) : "";
      if (!text.isEmpty()) {
        Draft control = cause.add(control(line, column, text));
        Meaning meaning = sheet.table().meaning(column);
        rated =
            meaning == Meaning.DETECTION_CONTROL || (rated == null && meaning == Meaning.CONTROL)
                ? control
                : rated;
      }
    }
    if (rating != null) {
      (rated != null ? rated : cause.add(control(line, -1, ""))).set(Control.DETECTION, rating);
    }
  }

  private Draft control(Line line, int column, String text) {
    Draft control = new Draft(Kind.CONTROL, line, column, text);
    Meaning meaning = column < 0 ? Meaning.DETECTION_CONTROL : sheet.table().meaning(column);
    if (meaning != Meaning.CONTROL) {
      control.set(
          Control.PURPOSE,
          meaning == Meaning.PREVENTION_CONTROL ? Purpose.PREVENTION : Purpose.DETECTION);
    }
    return control;
  }
}
