package dev.faultline.internal.server.foundations;

import dev.faultline.internal.core.BadInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a user has decided about the offers of a merge. An offer that is in neither list waits.
 *
 * @param revision of the foundation, as the offers were of it
 * @param take ids of offers
 */
@Schema(name = "FoundationChoices")
record Choices(int revision, List<String> take, List<String> decline) {
  Choices {
    if (Stream.concat(take.stream(), decline.stream()).anyMatch(Objects::isNull)
        || !Collections.disjoint(new HashSet<>(take), decline)) {
      throw new BadInputException("Name each offer by its id, either to take or to decline it.");
    }
  }
}
