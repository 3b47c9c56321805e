package dev.faultline.internal.core.scheme;

/** Neighbouring ranks under one name: a severity class or an occurrence level. */
public record RankClass(String id, String name, Range ranks) {}
