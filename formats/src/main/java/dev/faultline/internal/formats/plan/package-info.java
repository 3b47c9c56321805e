/**
 * Reads a team's own control plan from any file that holds a table, and lays a plan out as a form.
 */
package dev.faultline.internal.formats.plan;
