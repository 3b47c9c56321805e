package dev.faultline.internal.core.change;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.net.ModeName;
import java.util.ArrayList;
import java.util.List;

/** Links by which a failure mode would lead to itself. */
public final class LoopException extends BadInputException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 12;

  private final transient List<ModeName> loop;

  LoopException(List<ModeName> loop) {
    super(
        "A failure cannot lead to itself, but these links close a loop: "
            + words(loop)
            + ". Take one of them away.");
    this.loop = List.copyOf(loop);
  }

  /** Each leads to the next, and the last to the first. */
  public List<ModeName> loop() {
    return loop;
  }

  /** {@code "A" (Seal) leads to "B" (Pump), which leads to "A" (Seal)} */
  public String words() {
    return words(loop);
  }

  private static String words(List<ModeName> loop) {
    List<String> onwards =
        new ArrayList<>(loop.stream().skip(1).limit(MOST_NAMED).map(ModeName::words).toList());
    int unnamed = loop.size() - 1 - onwards.size();
    String first = loop.get(0).words();
    onwards.add(unnamed == 0 ? first : unnamed + " more in turn, and so to " + first);
    return first + " leads to " + String.join(", which leads to ", onwards);
  }
}
