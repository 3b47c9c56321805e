package dev.faultline.internal.formats;

import org.jspecify.annotations.Nullable;

/**
 * Something a reader assumed, skipped or could not use.
 *
 * @param location a cell ({@code DFMEA!F12}), a row ({@code DFMEA!12}) or a sheet; null when the
 *     notice is about the whole file
 */
public record Notice(@Nullable String location, String message) {
  @Override
  public String toString() {
    return location == null ? message : location + ": " + message;
  }
}
