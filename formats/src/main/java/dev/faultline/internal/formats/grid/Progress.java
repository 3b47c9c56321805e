package dev.faultline.internal.formats.grid;

/** Hears how far a long read has come. It is called on the reading thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** The share that is done, from 0 to 1. It never falls, and comes at most once a percent. */
  void reached(double fraction);
}
