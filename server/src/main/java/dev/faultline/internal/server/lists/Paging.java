package dev.faultline.internal.server.lists;

import dev.faultline.internal.core.BadInputException;
import java.util.List;
import java.util.stream.Stream;

/** Which part of a long list an answer holds. */
public record Paging(int offset, int limit, int total) {
  private static final int LIMIT = 50;

  /** An offset past the end gives the last page, since a list can shrink while it is looked at. */
  public static Paging of(List<?> all, int offset) {
    if (offset < 0) {
      throw new BadInputException("The offset is " + offset + "; it must be 0 or more.");
    }
    int lastPage = Math.max(0, all.size() - 1) / LIMIT * LIMIT;
    return new Paging(offset < all.size() ? offset : lastPage, LIMIT, all.size());
  }

  public <T> Stream<T> cut(List<T> all) {
    return all.stream().skip(offset).limit(limit);
  }
}
