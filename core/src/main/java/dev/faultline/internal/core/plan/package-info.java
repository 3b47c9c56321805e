/**
 * The control plan: as a view of the process FMEA, as a table of words, and set against the FMEA. A
 * stored plan and a team's own sheet become the same table, and are checked alike.
 */
package dev.faultline.internal.core.plan;
