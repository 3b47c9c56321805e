package dev.faultline.internal.core.scheme;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Whole numbers from one to another, both included. */
public record Range(int from, int to) {
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,7})(?:\\s*[-–]\\s*(\\d{1,7}))?");

  public Range {
    if (from > to) {
      throw new BadInputException("the range " + from + " to " + to + " runs backwards.");
    }
  }

  /** Reads {@code 7-10} or {@code 1}. */
  public static Range parse(String text) {
    Matcher written = WRITTEN.matcher(text.strip());
    if (!written.matches()) {
      throw new BadInputException("\"" + text + "\" is not a range; write it as 7-10, or as 1.");
    }
    return new Range(
        Integer.parseInt(written.group(1)),
        Integer.parseInt(requireNonNullElse(written.group(2), written.group(1))));
  }

  public boolean contains(int value) {
    return from <= value && value <= to;
  }

  public int size() {
    return to - from + 1;
  }

  public IntStream values() {
    return IntStream.rangeClosed(from, to);
  }

  void checkHolds(Range part, String what) {
    if (!contains(part.from) || !contains(part.to)) {
      throw new BadInputException(what + ": " + part + " lies outside " + this + ".");
    }
  }

  /** Checks that no value is claimed by two of the parts. */
  static void checkApart(List<Range> parts, String what) {
    List<Range> sorted = ascending(parts);
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).from <= sorted.get(i - 1).to) {
        throw new BadInputException(
            what + ": " + sorted.get(i - 1) + " and " + sorted.get(i) + " overlap.");
      }
    }
  }

  /** Checks that each value of this range is claimed by exactly one of the parts. */
  void checkCoveredBy(List<Range> parts, String what) {
    checkApart(parts, what);
    int next = from;
    for (Range part : ascending(parts)) {
      if (part.from > next && next <= to) {
        throw gap(what, new Range(next, Math.min(to, part.from - 1)));
      }
      next = Math.max(next, part.to + 1);
    }
    if (next <= to) {
      throw gap(what, new Range(next, to));
    }
  }

  private static BadInputException gap(String what, Range gap) {
    return new BadInputException(what + ": there is a gap; nothing covers " + gap + ".");
  }

  private static List<Range> ascending(List<Range> parts) {
    return parts.stream().sorted(Comparator.comparingInt(Range::from)).toList();
  }

  @Override
  public String toString() {
    return from == to ? String.valueOf(from) : from + "-" + to;
  }
}
