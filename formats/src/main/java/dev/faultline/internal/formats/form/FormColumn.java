package dev.faultline.internal.formats.form;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;
import dev.faultline.internal.core.scheme.Scale;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * One column of a form.
 *
 * @param band the heading above it, shared with its neighbours
 * @param width in characters, or relative to the other columns
 * @param kind the kind of node that it is about
 * @param field what it shows of that node; null for a figure, and for the names of the items above
 */
public record FormColumn(
    String heading,
    String band,
    int width,
    Content content,
    Meaning meaning,
    Kind kind,
    @Nullable Field<?> field,
    @Nullable Figure figure) {

  public Tier tier() {
    return Tier.of(kind);
  }

  /** The scale that a rating in this column is on. */
  public @Nullable Scale scale(Scheme scheme) {
    return switch (meaning) {
      case SEVERITY, NEW_SEVERITY, CRITERION, SATISFACTION -> scheme.severity();
      case OCCURRENCE, NEW_OCCURRENCE -> scheme.occurrence();
      case DETECTION, NEW_DETECTION -> scheme.detection();
      default -> null;
    };
  }

  /** Whether a node of the column's kind belongs here, and not in a neighbouring column. */
  public boolean shows(Node node) {
    return switch (meaning) {
      case LOCAL_EFFECT -> node.get(Effect.LEVEL) == Effect.Level.LOCAL;
      case NEXT_EFFECT -> node.get(Effect.LEVEL) == Effect.Level.NEXT;
      case END_EFFECT ->
          requireNonNullElse(node.get(Effect.LEVEL), Effect.Level.END) == Effect.Level.END;
      case CONTROL -> node.get(Control.PURPOSE) == null;
      case PREVENTION_CONTROL -> node.get(Control.PURPOSE) == Purpose.PREVENTION;
      case DETECTION_CONTROL -> node.get(Control.PURPOSE) == Purpose.DETECTION;
      case PREVENTION_ACTION -> node.get(Action.PURPOSE) != Purpose.DETECTION;
      case DETECTION_ACTION -> node.get(Action.PURPOSE) == Purpose.DETECTION;
      default -> true;
    };
  }
}
