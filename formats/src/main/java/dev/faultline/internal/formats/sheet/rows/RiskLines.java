package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Rating;
import dev.faultline.internal.core.scheme.Factor;
import dev.faultline.internal.formats.sheet.cells.Numerals;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one risk: the first names its cause, and the rest add controls or actions. */
final class RiskLines {
  final List<Line> lines = new ArrayList<>(1);
  final String element;
  final String elementFunction;

  /** The lines that hold these for the risk. They can be an earlier risk's, by ditto. */
  @Nullable Line cause;

  @Nullable Line occurrence;
  @Nullable Line detection;
  @Nullable Line rpn;

  RiskLines(String element, String elementFunction) {
    this.element = element;
    this.elementFunction = elementFunction;
  }

  void add(Line line, Sheet sheet) {
    lines.add(line);
    cause = orElse(cause, line, sheet.column(Meaning.CAUSE));
    occurrence = orElse(occurrence, line, sheet.column(Meaning.OCCURRENCE));
    detection = orElse(detection, line, sheet.column(Meaning.DETECTION));
    rpn = rpn == null && !sheet.stated(line, sheet.column(Meaning.RPN)).isEmpty() ? line : rpn;
  }

  private static @Nullable Line orElse(@Nullable Line known, Line line, int column) {
    return known == null
            && (!line.cell(column).text().isEmpty() || line.cell(column).isUncomputed())
        ? line
        : known;
  }

  /**
   * Whether the line starts another risk: it has a cause, an occurrence or an RPN a second time.
   */
  boolean isEndedBy(Line line, Sheet sheet) {
    if (!line.ownText(sheet.column(Meaning.CAUSE)).isEmpty()) {
      return cause != null || occurrence != null || rpn != null;
    }
    if (occurrence != null
        && !line.ownText(sheet.column(Meaning.OCCURRENCE)).isEmpty()
        && !line.cell(sheet.column(Meaning.OCCURRENCE)).isError()) {
      return true;
    }
    int total = sheet.column(Meaning.RPN);
    return rpn != null
        && sheet.hasOwn(line, total)
        && (sheet.hasOwn(line, sheet.column(Meaning.SEVERITY))
            || sheet.hasOwn(line, sheet.column(Meaning.DETECTION))
            || !line.cell(total).equals(rpn.cell(total)));
  }

  Line first() {
    return lines.get(0);
  }

  /** The line that a reader would point to. */
  Line head() {
    return cause != null && lines.contains(cause) ? cause : first();
  }

  /** Whether the sheet's own RPN is this severity times the given occurrence and detection. */
  boolean rpnConfirms(
      @Nullable Rating severity,
      @Nullable Line withOccurrence,
      @Nullable Line withDetection,
      Sheet sheet) {
    if (rpn == null || !(severity instanceof Rating.Ranked rank)) {
      return false;
    }
    int detected =
        sheet.table().has(Meaning.DETECTION) ? rankOf(Factor.DETECTION, withDetection, sheet) : 1;
    long product = (long) rank.rank() * rankOf(Factor.OCCURRENCE, withOccurrence, sheet) * detected;
    return product > 0 && product == Numerals.rank(rpn.cell(sheet.column(Meaning.RPN)));
  }

  boolean rpnConfirms(@Nullable Rating severity, Sheet sheet) {
    return rpnConfirms(severity, occurrence, detection, sheet);
  }

  private static int rankOf(Factor factor, @Nullable Line line, Sheet sheet) {
    Rating rating =
        line == null
            ? null
            : sheet.scales().peek(factor, line.cell(sheet.column(Meaning.of(factor))));
    return rating instanceof Rating.Ranked ranked ? ranked.rank() : 0;
  }

  /**
   * Takes blanks from the risk above, in the same mode. The same cause keeps its ratings; another
   * cause gets them only where the sheet's own RPN shows that they were meant.
   */
  void inheritFrom(RiskLines above, @Nullable Rating severity, Sheet sheet) {
    Line dittoOccurrence = occurrence == null ? above.occurrence : occurrence;
    Line dittoDetection = detection == null ? above.detection : detection;
    boolean spelledOut = !first().ownText(sheet.column(Meaning.MODE)).isEmpty();
    boolean sameCause = cause == null && above.cause != null && !spelledOut;
    if (sameCause) {
      cause = above.cause;
    }
    if ((occurrence == null || detection == null)
        && ((sameCause && rpn == null)
            || rpnConfirms(severity, dittoOccurrence, dittoDetection, sheet))) {
      occurrence = dittoOccurrence;
      detection = dittoDetection;
    }
  }
}
