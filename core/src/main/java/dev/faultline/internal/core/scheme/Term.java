package dev.faultline.internal.core.scheme;

/** A word that the scheme's descriptions use in a fixed sense. */
public record Term(String term, String meaning) {}
