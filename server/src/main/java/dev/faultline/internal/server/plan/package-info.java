/**
 * The control plan in the workbench: the stored one with its live findings, and a team's own file
 * set against the FMEA. Nothing here saves; the page sends the changes as an edit, which it can
 * undo.
 */
package dev.faultline.internal.server.plan;
