package dev.faultline.internal.core.model;

/** What a field holds. Files, the store and the API each spell these once, for all fields. */
public enum ValueType {
  TEXT,
  RATING,
  /** A finite number, 0 or more. */
  AMOUNT,
  /** A number from 0 to 1. */
  SHARE,
  DATE,
  /** True, or absent. */
  FLAG,
  /** One constant of an enum. */
  CHOICE,
  /** Distinct words, in order. */
  TAGS,
  /** The ids of other nodes, sorted. */
  LINKS,
  SCHEME
}
