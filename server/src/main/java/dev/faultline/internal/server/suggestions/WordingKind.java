package dev.faultline.internal.server.suggestions;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.core.model.Action;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Control;
import dev.faultline.internal.core.model.Effect;
import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.Purpose;

/** The columns whose wordings are offered again. */
enum WordingKind implements Keyword {
  FUNCTION,
  MODE,
  EFFECT,
  CAUSE,
  PREVENTION,
  DETECTION,
  ACTION;

  /** A control of no stated purpose is offered as both kinds. */
  boolean takes(Node node) {
    return switch (this) {
      case FUNCTION -> node instanceof Function;
      case MODE -> node instanceof FailureMode;
      case EFFECT -> node instanceof Effect;
      case CAUSE -> node instanceof Cause;
      case PREVENTION -> node instanceof Control control && control.serves(Purpose.PREVENTION);
      case DETECTION -> node instanceof Control control && control.serves(Purpose.DETECTION);
      case ACTION -> node instanceof Action;
    };
  }
}
