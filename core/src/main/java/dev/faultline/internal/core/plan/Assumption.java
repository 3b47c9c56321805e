package dev.faultline.internal.core.plan;

/** Something that had to be taken for granted to compare a cell of a plan with the FMEA. */
public record Assumption(PlanLine line, PlanColumn column, String message) {}
