package dev.faultline.internal.server.live;

import dev.faultline.internal.core.BadInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window's place in an analysis.
 *
 * @param node in the worksheet, the node in the active cell; for an empty cell, that of its row
 * @param column the active cell's column
 */
@Schema(name = "WindowPosition")
record Position(String screen, @Nullable String node, @Nullable String column) {
  /** All three, at six bytes a character, must fit PostgreSQL's 8,000 bytes for a message. */
  private static final int LONGEST = 200;

  Position {
    if (Stream.of(screen, node, column).anyMatch(part -> part != null && part.length() > LONGEST)) {
      throw new BadInputException("Each part of a position is at most " + LONGEST + " characters.");
    }
  }
}
