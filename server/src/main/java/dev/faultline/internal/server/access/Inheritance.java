package dev.faultline.internal.server.access;

/** The event by which what was stored before there were accounts passes to the first of them. */
public record Inheritance(String accountId) {}
