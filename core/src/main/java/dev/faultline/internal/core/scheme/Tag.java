package dev.faultline.internal.core.scheme;

import java.util.List;

/**
 * A family of concerns or a driver that a failure mode can be tagged with.
 *
 * @param typicalModes wordings offered as suggestions
 */
public record Tag(String id, String name, List<String> typicalModes) {
  public Tag {
    typicalModes = List.copyOf(typicalModes);
  }
}
